"""What the chapters on pile-head isolation share."""
