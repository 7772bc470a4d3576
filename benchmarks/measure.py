import gc
import statistics
import timeit


def seconds(*calls, rounds=9):
    """Each call's median time. They take turns, so that a busy moment slows them all alike."""
    timers = [timeit.Timer(call, gc.enable) for call in calls]
    counts = [max(1, int(0.05 / timer.timeit(1))) for timer in timers]
    laps = [
        [timer.timeit(count) / count for timer, count in zip(timers, counts, strict=True)]
        for _ in range(rounds)
    ]
    return [statistics.median(lap) for lap in zip(*laps, strict=True)]


def verdict(what, value, *, at_least=None, at_most=None, detail=""):
    met = value >= at_least if at_least is not None else value <= at_most
    target = f"≥ {at_least}" if at_least is not None else f"≤ {at_most}"
    print(
        f"{'met   ' if met else 'MISSED'} {what}: {value:.3g} (target {target}) {detail}",
        flush=True,
    )
    return met


def report(what, value, detail=""):
    """A figure that has no target."""
    print(f"       {what}: {value:.3g} {detail}", flush=True)
    return True
