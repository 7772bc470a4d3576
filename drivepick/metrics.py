"""Prometheus metrics, summed over the server's processes."""

import os
from typing import Any

from django.db.models import Count
from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from prometheus_client import CONTENT_TYPE_LATEST, REGISTRY, Histogram, generate_latest
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.multiprocess import MultiProcessCollector
from rest_framework.permissions import BasePermission
from rest_framework.views import APIView

from drivepick.api.negotiation import AnyAccept
from drivepick.jobs.models import Job, live_workers

REQUEST_SECONDS = Histogram(
    "drivepick_request_seconds", "Time to answer", ["route", "method", "status"]
)


class _StaffOrKey(BasePermission):
    def has_permission(self, request: Any, view: Any) -> bool:
        # Authentication has already refused a key without the scope.
        return bool(request.auth) or request.user.is_staff


@extend_schema(exclude=True)
class Metrics(APIView):
    permission_classes = [_StaffOrKey]
    content_negotiation_class = AnyAccept

    def get(self, request: Any) -> HttpResponse:
        jobs = GaugeMetricFamily("drivepick_jobs", "Jobs by status", labels=["status"])
        counts = dict(Job.objects.values_list("status").annotate(Count("pk")).order_by())
        for status in Job.Status.values:
            jobs.add_metric([status], counts.get(status, 0))
        workers = GaugeMetricFamily(
            "drivepick_workers", "Workers with a recent heartbeat", live_workers()
        )
        requests = (
            MultiProcessCollector(None) if "PROMETHEUS_MULTIPROC_DIR" in os.environ else REGISTRY
        )
        return HttpResponse(
            generate_latest(_Collected([*requests.collect(), jobs, workers])), CONTENT_TYPE_LATEST
        )


class _Collected(list):
    def collect(self) -> list[Any]:
        return self
