"""The load on the driven shaft: given outright, or worked out from a machine's data.

Each kind of machine has a module. η is always the machine's own efficiency.
"""
