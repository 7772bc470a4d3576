"""A troughed belt that carries bulk goods."""

import math
from typing import Annotated, NamedTuple

from calculations.left_out import is_assumed
from calculations.loads import drum
from calculations.loads.load import Default, Drum, Efficiency, Load, Throughput, load_sheet
from calculations.loads.thumb import STARTING_RULES, RulesOfThumb, rule_of_thumb
from calculations.references import cites
from calculations.refusals import Between, RequestError, checked, derived
from calculations.sheet import Sheet, note
from calculations.tables import Curve
from calculations.units import GRAVITY_M_S2

BELT_MASS_KG_M = Between(0.01, 500)
ROLLER_MASS_KG_M = Between(0, 1000)
DRAG_N = Between(0, 10_000_000)


class _Conveyor(NamedTuple):
    length_m: float
    lift_m: float
    length_factor: float
    friction: float
    belt_kg_m: float
    rollers_kg_m: float
    drag_n: float

    @property
    def slope(self) -> float:
        return math.asin(self.lift_m / self.length_m)

    def resistance_n(self, material_kg_m: float) -> float:
        """F_f = C·f·L·g·(q_R + (2·q_B + q)·cos δ)."""
        on_the_rollers_kg_m = (2 * self.belt_kg_m + material_kg_m) * math.cos(self.slope)
        moving_kg = self.length_m * (self.rollers_kg_m + on_the_rollers_kg_m)
        return self.length_factor * self.friction * moving_kg * GRAVITY_M_S2

    def lifting_n(self, material_kg_m: float) -> float:
        """F_H = q·g·H."""
        return material_kg_m * GRAVITY_M_S2 * self.lift_m

    def running_n(self, material_kg_m: float) -> float:
        """F_f + F_H, which is negative where the material drives the belt."""
        return self.resistance_n(material_kg_m) + self.lifting_n(material_kg_m)


@cites(drum.LOADS_PAGE)
@checked
def bulk_conveyor_load(
    length_factors: Curve,
    throughput_t_h: drum.ThroughputTH,
    speed_m_s: drum.SpeedMS,
    drum_diameter_mm: drum.DrumDiameterMm,
    length_m: drum.LengthM,
    lift_m: drum.LiftM,
    belt_mass_kg_m: Annotated[float | None, BELT_MASS_KG_M],
    roller_mass_kg_m: Annotated[float | None, ROLLER_MASS_KG_M],
    friction: Annotated[float | None, drum.FRICTION],
    efficiency: Efficiency,
    length_factor: Annotated[float | None, Between(1, 20)] = None,
    special_resistance_n: Annotated[float | None, DRAG_N] = None,
    belt_width_mm: Annotated[float | None, Between(100, 4000)] = None,
    rules: RulesOfThumb = STARTING_RULES,
    reversing: bool = False,
) -> Load:
    """F = C·f·L·g·(q_R + (2·q_B + q)·cos δ) + q·g·H + F_S, loaded or empty, after DIN 22101.

    q, q_B and q_R are the masses of a metre of material, of belt and of turning rollers, in kg/m.
    F_S is the drag of skirts, cleaners and ploughs. They wear, so it is never credited as a brake.
    A mass that is None follows from the belt's width, and a friction that is None is the usual one.
    """
    if abs(lift_m) > length_m:
        raise RequestError("lift_m", "conflict", note("over_the_length"))
    sheet = Sheet(element="load", source="din_22101")
    lift_m = drum.slope_to_size_for(sheet, lift_m, reversing)
    material_kg_m = sheet.step(
        "material_kg_m",
        "q",
        "{Q} / (3.6·{v})",
        throughput_t_h / (3.6 * speed_m_s),
        Q=throughput_t_h,
        v=speed_m_s,
    )
    slope_deg = math.degrees(math.asin(lift_m / length_m))
    sheet.step("incline_deg", "δ", "asin({H} / {L})", slope_deg, H=lift_m, L=length_m)
    listed_factor = length_factors.at(length_m)
    conveyor = _Conveyor(
        length_m=length_m,
        lift_m=lift_m,
        length_factor=sheet.factor("length_factor", "C", listed_factor, length_factor, L=length_m),
        friction=friction or rule_of_thumb(sheet, rules, "belt_resistance", "f"),
        belt_kg_m=_mass_kg_m(sheet, rules, "belt", "B", belt_mass_kg_m, belt_width_mm),
        rollers_kg_m=_mass_kg_m(sheet, rules, "roller", "R", roller_mass_kg_m, belt_width_mm),
        drag_n=special_resistance_n or 0,
    )
    if belt_width_mm and None not in (belt_mass_kg_m, roller_mass_kg_m):
        sheet.mention("width_not_needed")
    if special_resistance_n is None:
        sheet.warn("skirts_not_included")
    pull_n = _write_pull(sheet, conveyor, material_kg_m)

    sheet.source = "mechanics"
    moving_kg = length_m * (conveyor.rollers_kg_m + 2 * conveyor.belt_kg_m + material_kg_m)
    belt_drum = Drum(pull_n=pull_n, drives_a_belt=True)
    load = drum.on_a_drum(sheet, belt_drum, speed_m_s, drum_diameter_mm, efficiency)
    load = drum.with_moving_mass(load, moving_kg, speed_m_s)
    given = {
        "lift_m": None if is_assumed(lift_m) else lift_m,
        "special_resistance_n": special_resistance_n,
        "friction": friction,
        "belt_mass_kg_m": belt_mass_kg_m,
        "roller_mass_kg_m": roller_mass_kg_m,
    }
    defaults = _defaults(conveyor, material_kg_m, pull_n, rules)
    load = derived(
        load,
        throughput=_throughput(conveyor, material_kg_m, pull_n, drum_diameter_mm),
        only_downhill=lift_m < 0,
        defaults=tuple(each for each in defaults if given[each.field] is None),
    )
    return _held(load, rules, conveyor, material_kg_m, drum_diameter_mm) if lift_m else load


@cites(drum.LOADS_PAGE)
def _mass_kg_m(
    sheet: Sheet,
    rules: RulesOfThumb,
    part: str,
    subscript: str,
    given_kg_m: float | None,
    width_mm: float | None,
) -> float:
    """The given mass of the `belt` or the `roller`s, or else the usual one for each m² of belt."""
    if given_kg_m is not None:
        return given_kg_m
    if width_mm is None:
        raise RequestError("belt_width_mm", "required", note("width_or_masses"))
    kg_m2 = rule_of_thumb(sheet, rules, f"{part}_mass_kg_m2", "m_A")
    kg_m = kg_m2 * width_mm / 1000
    name = f"{part}_mass_kg_m"
    return sheet.step(name, f"q_{subscript}", "{m_A}·{B} / 1000", kg_m, m_A=kg_m2, B=width_mm)


def _write_pull(sheet: Sheet, conveyor: _Conveyor, material_kg_m: float) -> float:
    operands = {
        "C": conveyor.length_factor,
        "f": conveyor.friction,
        "L": conveyor.length_m,
        "g": GRAVITY_M_S2,
        "q_R": conveyor.rollers_kg_m,
        "q_B": conveyor.belt_kg_m,
        "δ": math.degrees(conveyor.slope),
    }
    loaded_n = sheet.step(
        "resistance_n",
        "F_f",
        "{C}·{f}·{L}·{g}·({q_R} + (2·{q_B} + {q})·cos {δ}°)",
        conveyor.resistance_n(material_kg_m),
        q=material_kg_m,
        **operands,
    )
    lifting_n = sheet.step(
        "lifting_pull_n",
        "F_H",
        "{q}·{g}·{H}",
        conveyor.lifting_n(material_kg_m),
        q=material_kg_m,
        g=GRAVITY_M_S2,
        H=conveyor.lift_m,
    )
    drag_n = conveyor.drag_n
    if drag_n:
        sheet.given("special_resistance_n", "F_S", drag_n)

    empty_n = conveyor.resistance_n(0)
    plus_drag = " + {F_S}" if drag_n else ""
    formula = "{F_f} + {F_H}" + plus_drag
    if conveyor.lift_m < 0:
        # Downhill, the empty belt may pull more than the loaded one.
        empty = "{C}·{f}·{L}·{g}·({q_R} + 2·{q_B}·cos {δ}°)"
        sheet.step("empty_pull_n", "F_0", empty, empty_n, **operands)
        formula = "max(|{F_f} + {F_H}|; max({F_f} + {F_H}; {F_0})" + plus_drag + ")"
        sheet.warn("downhill")
    pull_n = max(abs(loaded_n + lifting_n), max(loaded_n + lifting_n, empty_n) + drag_n)
    return sheet.step(
        "pull_n", "F", formula, pull_n, F_f=loaded_n, F_H=lifting_n, F_0=empty_n, F_S=drag_n
    )


def _throughput(
    conveyor: _Conveyor, material_kg_m: float, pull_n: float, diameter_mm: float
) -> Throughput:
    """More material pulls harder. Where it drives the belt, the empty belt's friction helps."""
    empty_n = conveyor.resistance_n(0)
    material_n = conveyor.running_n(material_kg_m) - empty_n
    return Throughput(
        empty_share=(empty_n + conveyor.drag_n if material_n >= 0 else -empty_n) / pull_n,
        material_share=abs(material_n) / pull_n,
        material_kgm2=drum.inertia_at_the_rim_kgm2(material_kg_m * conveyor.length_m, diameter_mm),
    )


@cites(drum.LOADS_PAGE)
def _held(
    load: Load, rules: RulesOfThumb, conveyor: _Conveyor, material_kg_m: float, diameter_mm: float
) -> Load:
    """It must be held if its lift outweighs half its friction: |F_H| > h·F_f."""
    share = drum.holding_friction_share(load.working, rules)
    lifting_n = conveyor.lifting_n(material_kg_m)
    holding_n = share * conveyor.resistance_n(material_kg_m)
    if abs(lifting_n) > holding_n:
        return drum.on_a_slope(load, lifting_n, holding_n, diameter_mm)
    # On a slower belt the material weighs more, while the empty belt's friction stays.
    by_the_empty_belt_n = share * conveyor.resistance_n(0)
    unheld_n = abs(lifting_n) - (holding_n - by_the_empty_belt_n)
    return derived(load, runs_away_from=by_the_empty_belt_n / unheld_n if unheld_n > 0 else None)


def _defaults(
    conveyor: _Conveyor, material_kg_m: float, pull_n: float, rules: RulesOfThumb
) -> list[Default]:
    """The figures that a request may leave out. The pull is linear in each of them."""
    # Where the material drives the belt, less resistance is the worse case.
    running_n = conveyor.running_n(material_kg_m)
    sign = -1 if -running_n >= pull_n else 1
    carried_kg_m = material_kg_m if abs(running_n) >= conveyor.resistance_n(0) else 0

    def default(field: str, own_name: str, allowed: Between) -> Default:
        value: float = getattr(conveyor, own_name)
        doubled = conveyor._replace(**{own_name: 2 * value})
        its_part_n = doubled.resistance_n(carried_kg_m) - conveyor.resistance_n(carried_kg_m)
        return Default(
            field=field,
            value=value,
            worst=allowed.high if sign > 0 else allowed.low,
            at_load=lambda times: value * (1 + sign * (times - 1) * pull_n / its_part_n),
        )

    holding_n = drum.holding_friction_share(load_sheet(), rules) * conveyor.resistance_n(
        material_kg_m
    )
    n_for_each_m = material_kg_m * GRAVITY_M_S2
    return [
        Default(
            field="lift_m",
            value=0,
            worst=conveyor.length_m,
            at_load=lambda times: (times - 1) * pull_n / n_for_each_m,
            runs_away_at=holding_n / n_for_each_m,
        ),
        Default(
            field="special_resistance_n",
            value=0,
            worst=DRAG_N.high,
            at_load=lambda times: (times - 1) * pull_n,
        ),
        default("friction", "friction", drum.FRICTION),
        default("belt_mass_kg_m", "belt_kg_m", BELT_MASS_KG_M),
        default("roller_mass_kg_m", "rollers_kg_m", ROLLER_MASS_KG_M),
    ]
