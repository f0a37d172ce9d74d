"""Ground motions, and the response of lumped masses to them."""
