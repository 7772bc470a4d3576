"""Whole drives: a source, which is a gearmotor or a motor, and a list of stages.

Nothing here knows a belt from a chain. Each kind of stage meets the protocols in `stage`.
"""
