"""On an inverter: the load against the drive's limits over speed, and the torque in a cycle."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from calculations.gearmotor.rules.frequency import available_torque_nm
from calculations.motors import RATED_HZ
from calculations.sheet import Solution
from drivepick.common.formatting import heading
from selection.drawing.plot import Axis, Plot
from selection.drawing.svg import ACCENT, BLUE, MUTED
from selection.registry import Figure

POINTS = 60
# A longer stretch of the cycle is drawn shortened, or the ramps could not be seen.
LONGEST_STRETCH_RAMPS = 2


def draw_inverter_duty(solution: Solution) -> Iterator[Figure]:
    if "frequency_hz" in solution.values:
        yield _limits(solution)
    if "rms_torque_nm" in solution.values:
        yield _cycle(solution)


def _limits(solution: Solution) -> Figure:
    number, title = solution.number, _("The load and the drive's limits")
    rated, per_hz = number("output_torque_nm"), number("output_speed_rpm") / RATED_HZ
    low, high = number("lowest_frequency_hz"), number("highest_frequency_hz")
    frequencies = sorted({RATED_HZ, *(low + (high - low) * i / POINTS for i in range(POINTS + 1))})
    steady = [(f * per_hz, available_torque_nm(rated, f)) for f in frequencies]
    brief = [(speed, number("inverter_overload") * torque) for speed, torque in steady]

    top, torque = number("working_speed_rpm"), number("working_torque_nm")
    slowest = float(solution.values.get("min_frequency_hz") or 0) * per_hz or top
    speeds = [slowest + (top - slowest) * i / POINTS for i in range(POINTS + 1)]
    falls = number("min_load_torque_nm") < torque
    load = [(speed, torque * (speed / top) ** 2 if falls else torque) for speed in speeds]
    peak = [(top, number("ramp_torque_nm"))] if "ramp_torque_nm" in solution.values else []

    xs, ys = zip((0, 0), *brief, *load, *peak, strict=True)
    plot = Plot(
        title,
        Axis.linear(heading(_("output speed"), "_rpm"), xs),
        Axis.linear(heading(_("torque"), "_nm"), ys),
    )
    plot.band(low * per_hz, number("self_cooled_from_hz") * per_hz, _("forced cooling"))
    plot.curve(steady, BLUE, _("continuous"))
    plot.curve(brief, MUTED, _("on a ramp"), width=1)
    plot.curve(load, ACCENT, width=3)
    plot.dot(load[-1], ACCENT, _("load"), radius=4)
    for point in peak:
        plot.diamond(point, ACCENT, _("accelerating"))
    return Figure(title, plot.render())


def _cycle(solution: Solution) -> Figure:
    number = solution.number
    steady, extra, ramp = number("working_torque_nm"), number("inertia_torque_nm"), number("ramp_s")
    running, pause, longest = number("running_s"), number("pause_s"), LONGEST_STRETCH_RAMPS * ramp
    phases = [(steady + extra, ramp), (steady, running), (steady - extra, ramp), (0, pause)]
    title = _("Torque in a cycle")
    if max(running, pause) > longest:
        title = _("Torque in a cycle, with its long stretches shortened")
    points, time = [(0.0, 0.0)], 0.0
    for torque, seconds in phases:
        points += [(time, torque), (time := time + seconds, torque)]
    rms, available = number("rms_torque_nm"), number("available_torque_nm")
    plot = Plot(
        title,
        Axis.shortened(
            heading(_("time in the cycle"), "_s"), [each for _y, each in phases], longest
        ),
        Axis.linear(heading(_("torque"), "_nm"), [available, rms, *(y for _x, y in points)]),
    )
    plot.curve([(0, available), (time, available)], BLUE, _("available torque"))
    plot.curve([(0, rms), (time, rms)], MUTED, _("RMS torque"), width=1)
    plot.curve(points, ACCENT, _("torque"))
    return Figure(title, plot.render())
