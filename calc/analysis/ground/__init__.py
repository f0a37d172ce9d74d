"""Soil columns, piles on nonlinear springs, and both with an isolated building on top."""
