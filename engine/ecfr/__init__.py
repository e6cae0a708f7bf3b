"""The official text of the CFR, from the eCFR."""
