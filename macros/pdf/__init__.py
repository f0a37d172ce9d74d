"""The A4 PDF."""
