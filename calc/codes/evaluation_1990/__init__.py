"""耐震診断基準, second level: strengths in SI units, with the ductility rules of 1990."""
