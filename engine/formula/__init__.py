"""The formula language: text, our own tree, sympy, then a numpy evaluator."""
