from .commands import program

program()
