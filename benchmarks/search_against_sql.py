"""Run inside an installation: prints the mean seconds of our search and of one SQL query."""

import math

from django.db import connection

from benchmarks.measure import seconds
from benchmarks.ratings import duties
from calculations.gearmotor.demand import work_out_demand
from calculations.gearmotor.search import Search
from catalogue.snapshot import current_snapshot
from selection.registry import CALCULATORS, SELECT

# Flattened, with the frame's capacity beside each rating and the index in the order of choice.
PREPARE = """
CREATE TEMP TABLE flat AS SELECT output_speed_rpm AS n, output_torque_nm AS m, motor_power_kw AS p,
    coalesce(gear_reserve, 1) AS fb,
    max(output_torque_nm * coalesce(gear_reserve, 1)) OVER (PARTITION BY frame_id) AS capacity
FROM catalogue_rating;
CREATE INDEX ON flat (capacity, p, n) INCLUDE (m, fb);
CREATE INDEX ON flat (n) INCLUDE (m, p, fb, capacity);
ANALYZE flat
"""
CHOOSE = """
SELECT capacity, p, n FROM flat
WHERE n BETWEEN %(low)s AND %(high)s AND capacity >= %(f)s * %(m)s
    AND m >= greatest(1, %(f)s / fb) * %(m)s
    AND p >= greatest(1 / 0.97, %(f)s / fb) * %(kw)s * n
ORDER BY capacity, p, abs(n - %(n)s), n LIMIT 1
"""


def main():
    snapshot, cursor = current_snapshot(), connection.cursor()
    catalogue = snapshot.gearmotors
    requests = [CALCULATORS[SELECT, "gearmotor"].read(each, snapshot)[1] for each in duties(100)]
    demands = [work_out_demand(catalogue.factors, request) for request in requests]
    cursor.execute(PREPARE)

    def ours():
        return [Search(catalogue, demand).best() for demand in demands]

    def theirs():
        for demand in demands:
            load, (low, high) = demand.request.load, demand.speed_window
            given = {"low": low, "high": high, "f": demand.mechanical_factor, "m": load.torque_nm}
            cursor.execute(
                CHOOSE, given | {"n": load.speed_rpm, "kw": load.torque_nm * math.pi / 30_000}
            )
            yield cursor.fetchone()

    assert [(each[1], each[2], each[4]) for each in ours()] == list(theirs()), (
        "they choose differently"
    )
    print(*(each / len(demands) for each in seconds(ours, lambda: list(theirs()), rounds=41)))
