"""Solvers. They take and give plain numbers, and know nothing of the trace."""
