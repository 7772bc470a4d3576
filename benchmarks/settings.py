"""The product's settings and routes, with an empty view to measure against."""

from drivepick.settings import *  # noqa: F403

ROOT_URLCONF = "benchmarks.urls"
