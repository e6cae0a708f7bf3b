"""Fills the cache with the built-in pack and its programs. Building a wheel runs this, and ships what it makes."""

from ..formula.kernels import programs_for
from .load import load_pack

if __name__ == "__main__":
    for rule in load_pack().rules.values():
        programs_for(rule.kernels)
