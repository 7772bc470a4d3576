"""Probes for a load balancer or a container runtime."""

from django.conf import settings
from django.db import Error
from django.http import HttpRequest, JsonResponse

from drivepick.jobs.broker import waiting_messages
from drivepick.jobs.models import live_workers


def alive(request: HttpRequest) -> JsonResponse:
    return JsonResponse({"status": "ok"})


def ready(request: HttpRequest) -> JsonResponse:
    state = services()
    ok = "down" not in state.values()
    return JsonResponse({"status": "ok" if ok else "down", **state}, status=200 if ok else 503)


def services() -> dict[str, str]:
    broker = "not_used"
    if settings.REDIS_URL:
        broker = "down" if waiting_messages() is None else "ok"
    try:
        return {"database": "ok", "broker": broker, "workers": "ok" if live_workers() else "down"}
    except Error:
        return {"database": "down", "broker": broker, "workers": "unknown"}
