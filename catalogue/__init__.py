"""Products and factor tables: their storage, their upkeep, and the snapshot that searches read."""
