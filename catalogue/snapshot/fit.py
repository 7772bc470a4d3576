from calculations.motors import StandardMotor
from calculations.shafts import BearingUnit, FitTables, Key
from catalogue import models
from catalogue.snapshot.rows import bands, figures, records


def read_fit_tables() -> FitTables:
    pulleys = bands(models.LeastMotorPulley, "power_kw", "speed_rpm", "outside_diameter_mm")
    units = models.BearingUnit.objects.filter(retired=False)
    return FitTables(
        motors=tuple(records(models.Motor.objects.order_by("power_kw"), StandardMotor)),
        least_pulleys=dict(sorted(pulleys.items())),
        keys=tuple(records(models.ParallelKey.objects.order_by("shaft_up_to_mm"), Key)),
        bearing_units=tuple(
            records(units.order_by("bore_mm", "dynamic_rating_n", "designation"), BearingUnit)
        ),
        rules=figures(models.RuleOfThumb, "rule", "value"),
    )
