import math
from dataclasses import replace

from calculations.chain.catalogue import Chain, ChainCatalogue, Lubrication
from calculations.shafts import FitTables, Seat
from calculations.sheet import Origin
from calculations.tables import Curve, Ends
from catalogue import models
from catalogue.snapshot.rows import bands, curve, figures, grouped, records


def read_chains(fit: FitTables) -> ChainCatalogue:
    rows = models.Chain.objects.order_by("pitch_mm", "strands", "designation")
    pins = dict(rows.values_list("designation", "pin_diameter_mm"))
    chains = [_with_an_area(chain, pins[chain.designation]) for chain in records(rows, Chain)]
    factors = grouped(models.ChainFactor, "factor", "at", "value")
    strands = dict(factors.pop("strand_factor", ()))
    speed = "speed_up_to_and_including_m_s"
    advice = models.LubricationAdvice.objects.values_list(speed, "method", "origin")
    path, pressure = (
        ("centre_distance_pitches", "ratio", "value"),
        ("chain_speed_m_s", "teeth", "pressure_mpa"),
    )
    return ChainCatalogue(
        chains={chain.designation: chain for chain in chains},
        shock_factors=figures(models.ShockFactor, "load_class", "driver", "shock_factor"),
        factors={name: Curve(points, Ends.HOLD_BOTH) for name, points in factors.items()},
        strand_factors=strands,
        f5=bands(models.LubricationFactor, "lubrication", speed, "f5"),
        friction_path=curve(models.FrictionPathFactor, path, Ends.HOLD_BOTH, Ends.HOLD_BOTH),
        base_pressure=curve(models.BearingPressure, pressure, Ends.HOLD_LOW, Ends.HOLD_HIGH),
        lubrication=tuple(sorted(Lubrication(top or math.inf, *rest) for top, *rest in advice)),
        application_factors=figures(models.ApplicationFactor, "load_class", "driver", "factor"),
        stock=_stock(fit),
        fit=fit,
        ratings=_ratings(),
    )


def _with_an_area(chain: Chain, pin_mm: float) -> Chain:
    if chain.bearing_area_mm2:
        return chain
    least = pin_mm * chain.inner_width_mm * chain.strands
    return replace(chain, bearing_area_mm2=least, origin=Origin.DERIVED.value)


def _ratings() -> dict[str, dict[int, Curve]]:
    ratings: dict[str, dict[int, Curve]] = {}
    points = grouped(models.ChainRating, "chain__designation", "teeth", "speed_rpm", "power_kw")
    for (chain, teeth), rows in points.items():
        ratings.setdefault(chain, {})[teeth] = Curve(rows, Ends.TO_ZERO)
    return ratings


def _stock(fit: FitTables) -> dict[str, dict[int, Seat]]:
    stock: dict[str, dict[int, Seat]] = {}
    rows = models.StockSprocket.objects.filter(retired=False)
    columns = ("chain__designation", "teeth", "hub_diameter_mm", "pilot_bore_mm")
    for chain, teeth, hub, pilot in rows.values_list(*columns):
        stock.setdefault(chain, {})[teeth] = Seat(pilot, fit.largest_bore(hub), from_stock=True)
    return stock
