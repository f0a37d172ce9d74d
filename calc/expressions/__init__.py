"""Formulas that the engineer writes as text. They are parsed into the trace's own nodes, and never executed."""
