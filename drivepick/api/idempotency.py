"""With an `Idempotency-Key`, a retry gets the first answer and creates nothing."""

import json
from collections.abc import Callable
from datetime import timedelta
from functools import wraps
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiParameter
from rest_framework.exceptions import APIException
from rest_framework.response import Response

from drivepick.accounts.models import Receipt, digest_of

KEPT = timedelta(days=7)
IDEMPOTENCY_KEY = OpenApiParameter(
    "Idempotency-Key",
    str,
    OpenApiParameter.HEADER,
    description="A retry with the same one, within 7 days, creates nothing new.",
)


class KeyReused(APIException):
    status_code = 422
    default_code = "idempotency_key_reused"


def idempotent(handler: Callable[..., Response]) -> Callable[..., Response]:
    @wraps(handler)
    def once(view: Any, request: Any, *args: Any, **kwargs: Any) -> Response:
        if not (key := request.headers.get("Idempotency-Key")):
            return handler(view, request, *args, **kwargs)
        fingerprint = digest_of(request.path + json.dumps(request.data, sort_keys=True))
        Receipt.objects.filter(created_at__lt=timezone.now() - KEPT).delete()
        # A simultaneous retry waits at the unique index until the first has committed.
        with transaction.atomic():
            receipt, first = Receipt.objects.get_or_create(
                user=request.user, key=digest_of(key), defaults={"fingerprint": fingerprint}
            )
            if receipt.fingerprint != fingerprint:
                raise KeyReused(_("This Idempotency-Key was used for a different request."))
            if not first and receipt.answer:
                return Response(**receipt.answer)
            response = handler(view, request, *args, **kwargs)
            headers = {name: value for name, value in response.items() if name == "Location"}
            receipt.answer = {
                "data": response.data,
                "status": response.status_code,
                "headers": headers,
            }
            receipt.save()
        return response

    return once
