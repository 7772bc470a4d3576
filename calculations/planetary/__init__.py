"""Planetary gears. K is an external mesh and B an internal one."""
