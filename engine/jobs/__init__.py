"""What the commands and the server both do between their options and their output."""
