"""建築基準法: the Enforcement Order and its notices."""
