"""Whether another commit gives the same answers: `python -m benchmarks.answers COMMIT`.

Both sides get the same seeded requests of every kind, on the starting catalogue and on one with
more series. The answers are compared as the API gives them, in English and Hungarian by turns.
"""

import json
import os
import random
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).parent.parent
MESSAGES = "drivepick/locale/hu/LC_MESSAGES"
# For each catalogue. Two checks are made of each search's answer.
SEARCHES = {"gearmotor": 350, "belt": 110, "chain": 110, "drive_train": 150}
CHECKS_OF_A_SPECIAL_DRIVE = 110
SEARCHES_OF_A_SPECIAL_DRIVE = 12
MOST_TRIES = 5


def record(target):
    """Runs in the tree that is compared, and writes a line for each request."""
    import django

    django.setup()
    from benchmarks.ratings import made_up_ratings
    from catalogue.snapshot import current_snapshot
    from catalogue.starting import prepare_database
    from tests.support.catalogue import imported
    from tests.support.requests import CHAIN_RATINGS, OWN_MOTORS, WORMS

    prepare_database()
    with Path(target).open("w") as file:
        _ask_everything(file, current_snapshot(), seed=1)
        imported(made_up_ratings(300), scope="")
        imported(OWN_MOTORS, "series_motors", "32.41")
        imported(WORMS, scope="Worm")
        imported(CHAIN_RATINGS, "chain_ratings", "")
        _ask_searches(file, current_snapshot(), seed=2)


def _ask_everything(file, snapshot, seed):
    from selection.registry import CALCULATORS, JOB

    _ask_searches(file, snapshot, seed)
    for (mode, name), calculator in sorted(CALCULATORS.items()):
        count = SEARCHES_OF_A_SPECIAL_DRIVE if mode == JOB else CHECKS_OF_A_SPECIAL_DRIVE
        for index in range(0 if name in SEARCHES else count):
            dice = random.Random(f"{seed} {mode} {name} {index}")
            _ask_varied(file, snapshot, calculator, calculator.example, dice)


def _ask_searches(file, snapshot, seed):
    from selection.registry import CALCULATORS, CHECK
    from tests.support import requests

    for (mode, name), make in requests.SEARCHES.items():
        check = CALCULATORS[CHECK, name]
        for index in range(SEARCHES[name]):
            dice = random.Random(f"{seed} {name} {index}")
            answer = _ask(file, snapshot, CALCULATORS[mode, name], make(dice), dice)
            listed = [answer.get("selected"), *answer.get("near_misses", ())]
            start = next((each["check_request"] for each in listed if each), check.example)
            for _ in range(2):
                _ask_varied(file, snapshot, check, start, dice)


def _ask_varied(file, snapshot, calculator, request, dice):
    """Many variations are refused, which is compared too. It tries until one is answered."""
    from tests.support.requests import varied

    for _ in range(MOST_TRIES):
        if "errors" not in _ask(
            file, snapshot, calculator, varied(dice, calculator, request), dice
        ):
            return


def _ask(file, snapshot, calculator, request, dice):
    from django.utils import translation

    from drivepick.common.problems import InputError
    from selection.presenting import present_as_json
    from selection.report import report

    with translation.override(dice.choice(["en", "hu"])):
        try:
            outcome = calculator.run(request, snapshot)
        except InputError as error:
            answer = {"errors": [list(map(str, problem)) for problem in error.problems]}
        else:
            answer = json.loads(present_as_json(outcome))
            page = report(outcome)["sheet"] or {}
            answer["page"] = {name: page.get(name) for name in ("notices", "calm")}
    kind = f"{calculator.mode} {calculator.name}"
    print(json.dumps({"kind": kind, "request": request, "answer": answer}), file=file)
    return answer


def differences(before, after, path=""):
    """Each place where two answers differ, with what stands there in both."""
    if isinstance(before, dict) and isinstance(after, dict):
        for key in sorted(before.keys() | after.keys()):
            yield from differences(before.get(key, "∅"), after.get(key, "∅"), f"{path}/{key}")
    elif isinstance(before, list) and isinstance(after, list) and len(before) == len(after):
        for one, other in zip(before, after, strict=True):
            name = (one.get("name") or one.get("code") or "") if isinstance(one, dict) else ""
            yield from differences(one, other, f"{path}[{name}]")
    elif before != after:
        yield path, before, after


def compare(before, after):
    answered, refused, differing = Counter(), 0, 0
    with Path(before).open() as old, Path(after).open() as new:
        for number, lines in enumerate(zip(old, new, strict=True), 1):
            one, other = map(json.loads, lines)
            if "errors" in one["answer"]:
                refused += 1
            else:
                answered[one["kind"]] += 1
            if found := list(differences(one, other)):
                differing += 1
                path, was, now = found[0]
                print(f"{number} {one['kind']} {path}: {was!s:.100} → {now!s:.100}")
    print(f"{answered.total()} answers and {refused} refusals, of which {differing} differ.")
    print(dict(answered))
    return differing


def start_recording(tree, folder, name):
    environment = {k: v for k, v in os.environ.items() if k not in ("DATABASE_URL", "REDIS_URL")}
    environment |= {
        "DRIVEPICK_HOME": str(folder / f"home-{name}"),
        "DJANGO_SETTINGS_MODULE": "drivepick.settings",
    }
    program = f"from benchmarks.answers import record; record({str(folder / name)!r})"
    return subprocess.Popen([sys.executable, "-c", program], cwd=tree, env=environment)


def main(commit):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        other = folder / "tree"
        subprocess.run(["git", "clone", "-q", ROOT, other], check=True)
        subprocess.run(["git", "checkout", "-q", commit], cwd=other, check=True)
        for file in ("benchmarks/answers.py", "tests/support/requests.py"):
            shutil.copy(ROOT / file, other / file)
        subprocess.run(["msgfmt", "-o", "django.mo", "django.po"], cwd=other / MESSAGES, check=True)
        sides = [start_recording(other, folder, "before"), start_recording(ROOT, folder, "after")]
        statuses = [side.wait() for side in sides]
        if any(statuses):
            return 2
        return 1 if compare(folder / "before", folder / "after") else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
