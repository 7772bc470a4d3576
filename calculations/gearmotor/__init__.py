"""Gearmotors: the catalogue as data, what a duty demands, the check and the search."""
