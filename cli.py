"""Run cfrcheck from a checkout whose dependencies are installed: python cli.py check FILE."""

from engine.commands import program

if __name__ == "__main__":
    program()
