"""What sympy makes of a kernel, and what numpy then runs."""

from typing import Any, NamedTuple


class Program(NamedTuple):
    """Registers hold the inputs, then each instruction's result. It is data: the cache holds no code."""

    instructions: list[list[Any]]
    result: int
    guards: list[int]  # registers that must be finite for the result to count
    spare: list[int | None]  # for each instruction, a register that it is the last to use
