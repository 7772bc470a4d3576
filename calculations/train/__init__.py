"""Whole drive trains: a gearmotor or a motor, with belt and chain stages."""
