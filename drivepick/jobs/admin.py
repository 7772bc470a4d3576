from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from drivepick.jobs.models import Job


@admin.register(Job)
class JobAdmin(admin.ModelAdmin):
    list_display = ["created_at", "kind", "owner", "status", "attempts", "error"]
    list_filter = ["status", "kind"]
    exclude = ["result", "sent_at", "heartbeat_at"]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False
