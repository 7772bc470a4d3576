"""Stepped gearboxes of sliding gear groups, as in machine tools."""
