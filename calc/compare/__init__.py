"""Results set against other results."""
