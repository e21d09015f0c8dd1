"""Formulas by subject. Each is a pure function of floats in the public units."""
