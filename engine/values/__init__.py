"""Single values as people write them: numbers, units, money, dates and coordinates."""
