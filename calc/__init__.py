"""The engineering: project files in, traced results out. Knows nothing of pages."""

__version__ = "0.2.0"
