"""Narrow V-belts to DIN 7753."""
