"""What would have to change when no gearmotor fits."""

import math
from collections.abc import Iterator, Sequence

from calculations.gearmotor.catalogue import Frame
from calculations.gearmotor.demand import Demand
from calculations.limits import Verdict
from calculations.sheet import UNCERTAIN_PERCENT, Check, Note, Solution, note


def advise(frames: Sequence[Frame], demand: Demand, misses: Sequence[Solution]) -> tuple[Note, ...]:
    if not frames:
        return (note("no_ratings"),)
    # Misses come nearest first, so the first advice of each kind asks for the least change.
    advice: dict[str, Note] = {}
    for miss in misses:
        for change in _changes(demand, miss):
            advice.setdefault(change.code, change)
    return (*advice.values(), *slower_on_request(frames, demand.request.load.speed_rpm))


def _changes(demand: Demand, miss: Solution) -> Iterator[Note]:
    """Only changes that would be enough by themselves, rounded to the safe side."""
    failed = {check.code: check for check in miss.checks if check.verdict is Verdict.FAIL}
    request, article = demand.request, miss.values["article"]
    yield from (
        failed[code].reason or note(code) for code in failed.keys() & {"coupling", "mounting"}
    )
    if failed.keys() <= {"torque", "motor_power"}:
        overload = max(check.utilisation or 1 for check in failed.values())
        torque = math.floor(10 * request.load.torque_nm / overload) / 10
        yield note("lower_the_load", article=article, torque=torque)
    elif failed.keys() == {"speed"} and abs(miss.number("speed_error_percent")) <= 100:
        percent = math.ceil(abs(miss.number("speed_error_percent")))
        speed, load = miss.number("output_speed_rpm"), request.load
        yield note("accept_speed", article=article, speed=speed, percent=percent)
        if load.quadratic and speed < load.speed_rpm:
            yield note("slower_does_less", percent=round(100 * (speed / load.speed_rpm) ** 3))
    elif failed.keys() == {"starts"} and (permitted := _passing_starts(failed["starts"])):
        yield note("fewer_starts", article=article, starts=permitted)
    elif failed.keys() == {"holding_brake"} and (share := failed["holding_brake"].utilisation):
        torque = math.ceil(10 * share * miss.number("brake_torque_nm")) / 10
        yield note("stronger_brake", article=article, torque=torque)
    elif failed.keys() <= {"ramp_torque", "ramp_on_gears"}:
        room = min(check.capacity or 0 for check in failed.values()) - request.load.torque_nm
        if room <= 0:
            return
        seconds = math.ceil(10 * demand.ramp_s * miss.number("inertia_torque_nm") / room) / 10
        yield note("longer_ramp", article=article, seconds=seconds)
    elif failed.keys() == {"shaft_load"}:
        limit = failed["shaft_load"].capacity or 0
        yield note("lower_the_shaft_load", article=article, load=limit)
        room = limit - 2 * request.axial_load_n
        if request.pitch_diameter_mm and request.radial_load_n < room:
            diameter = math.ceil(request.pitch_diameter_mm * miss.number("element_pull_n") / room)
            yield note("enlarge_the_wheel", article=article, diameter=diameter)


def _passing_starts(check: Check) -> int:
    return math.floor((check.capacity or 0) * UNCERTAIN_PERCENT[0] / 100)


def slower_on_request(frames: Sequence[Frame], wanted_rpm: float) -> Iterator[Note]:
    slowest: dict[str, Frame] = {}
    for frame in sorted(frames, key=lambda frame: frame.units[0].speed_rpm):
        slowest.setdefault(frame.series.name, frame)
    for name, frame in slowest.items():
        on_request = frame.series.lowest_speed_on_request_rpm
        if on_request and wanted_rpm < frame.units[0].speed_rpm:
            yield note("slower_on_request", series=name, speed=on_request)
