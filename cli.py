"""Run cfrcheck from a checkout whose dependencies are installed: python cli.py check FILE."""

from engine.commands import main

if __name__ == "__main__":
    main()
