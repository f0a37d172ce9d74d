"""耐震診断基準, second level: what a whole building needs under either edition."""
