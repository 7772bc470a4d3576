"""What versions 0.1 and 0.2 offered, where today's code has no such name.

Importing a module of this package puts its names back in their old places. No current code
imports it, so nothing here is needed to understand a calculation.
"""
