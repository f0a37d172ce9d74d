"""What the chapters of a whole-building RC evaluation are made of."""
