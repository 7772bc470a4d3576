"""Imports a spreadsheet in stages: files → layout → values → plan → apply."""
