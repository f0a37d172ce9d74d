"""From results to the pages of one edition."""
