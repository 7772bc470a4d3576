"""Roller chains to ISO 606."""
