import os
import sys
import tempfile
from importlib import import_module

import django

# `large` comes last, because it fills this process's catalogue.
NAMES = (
    "verdicts",
    "assumptions",
    "belts",
    "trains",
    "special",
    "workers",
    "imports",
    "command",
    "api",
    "crowd",
    "large",
)

with tempfile.TemporaryDirectory() as home:
    # This process measures on a database of its own, whatever the environment names.
    os.environ.pop("DATABASE_URL", None)
    os.environ.pop("REDIS_URL", None)
    os.environ |= {"DRIVEPICK_HOME": home, "DJANGO_SETTINGS_MODULE": "drivepick.settings"}
    django.setup()
    import_module("catalogue.starting").prepare_database()
    met = [ok for name in sys.argv[1:] or NAMES for ok in import_module(f"benchmarks.{name}").run()]
sys.exit(not all(met))
