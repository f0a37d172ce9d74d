"""Formulas, by standard and edition."""
