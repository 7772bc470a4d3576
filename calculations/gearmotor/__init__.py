"""Gearmotors. A request becomes a demand, and the `rules` judge each unit against that."""
