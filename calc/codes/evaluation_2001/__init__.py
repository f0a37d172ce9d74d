"""耐震診断基準, second level: the ductility rules of 2001, which go by storey drift."""
