"""The catalogue's torques against speed, with the duty point among them."""

from bisect import bisect_left

from django.utils.translation import gettext as _

from calculations.gearmotor.catalogue import Frame
from calculations.gearmotor.demand import work_out_demand
from calculations.gearmotor.request import Request
from calculations.sheet import Selection
from catalogue.snapshot import Snapshot
from drivepick.common.formatting import heading, quantity
from selection.drawing.plot import Axis, Plot
from selection.drawing.svg import ACCENT, INK, SERIES_COLOURS
from selection.registry import Figure, Result

MOST_DOTS_A_FRAME = 60


def torque_speed_chart(snapshot: Snapshot, request: Request, result: Result) -> Figure | None:
    if request.on_inverter:
        return None
    load, demand = request.load, work_out_demand(snapshot.gearmotors.factors, request)
    solution = result.selected if isinstance(result, Selection) else result
    series = solution.values["series"] if solution else request.series
    factor = max(1, demand.mechanical_factor, demand.thermal_factor)
    needed = load.torque_nm * (solution.number("sizing_factor") if solution else factor)
    frames = snapshot.gearmotors.on_sale.get(str(series) if series else None, [])
    if not (frames := _around(frames, needed)) or not needed:
        return None

    dots = [_dots(frame) for frame in frames]
    chosen = (
        [(solution.number("output_speed_rpm"), solution.number("output_torque_nm"))]
        if solution
        else []
    )
    duty = [(load.speed_rpm, load.torque_nm), (load.speed_rpm, needed)]
    speeds, torques = zip(*duty, *chosen, *(dot for each in dots for dot in each), strict=True)
    title = _("Rated torque against speed")
    plot = Plot(
        title,
        Axis.logarithmic(heading(_("output speed"), "_rpm"), speeds),
        Axis.logarithmic(heading(_("torque"), "_nm"), torques),
    )
    plot.band(*demand.speed_window)
    for frame, points, colour in zip(frames, dots, SERIES_COLOURS, strict=False):
        # Sorted by torque, the strongest rating at each speed is the one that stays.
        plot.curve(sorted(dict(sorted(points)).items()), colour, frame.size, width=1)
        for speed, torque in points:
            tip = f"{frame.size}: {quantity(torque, 'Nm')}, {quantity(speed, '1/min')}"
            plot.dot((speed, torque), colour, tip=tip)
    for point in chosen:
        plot.ring(point, INK, _("this unit"))
    plot.curve(duty, ACCENT, width=2)
    plot.dot(duty[0], ACCENT, _("load"), radius=4)
    plot.diamond(duty[1], ACCENT, _("required"))
    return Figure(title, plot.render())


def _around(frames: list[Frame], torque_nm: float) -> list[Frame]:
    """As many frames as there are colours, around the one that carries this torque."""
    most = len(SERIES_COLOURS)
    middle = bisect_left(frames, torque_nm, key=lambda frame: frame.capacity_nm)
    start = max(0, min(middle - most // 2, len(frames) - most))
    return frames[start : start + most]


def _dots(frame: Frame) -> list[tuple[float, float]]:
    every = -(-len(frame.units) // MOST_DOTS_A_FRAME)
    return [(unit.speed_rpm, unit.torque_nm) for unit in frame.units[::every]]
