"""An API route for each calculator."""

from typing import Any

from django.http import HttpResponse
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from catalogue.snapshot import Snapshot, current_snapshot
from drivepick.access import PublicUnlessClosed
from selection.documents import sheet_download
from selection.presenting import present
from selection.prices import Pricing, pricing_for
from selection.registry import Calculator
from selection.schema import describe, describe_pdf


def pricing(request: Request, snapshot: Snapshot) -> Pricing | None:
    return pricing_for(None, request.user, request.query_params, snapshot)


def pdf_view(calculator: Calculator) -> Any:
    class SheetView(APIView):
        permission_classes = [PublicUnlessClosed]

        @describe_pdf(calculator)
        def post(self, request: Request) -> HttpResponse:
            return sheet_download(calculator.run(request.data, current_snapshot()))

    return SheetView.as_view()


def calculator_view(calculator: Calculator) -> Any:
    class CalculatorView(APIView):
        permission_classes = [PublicUnlessClosed]

        @describe(calculator)
        def post(self, request: Request) -> Response:
            snapshot = current_snapshot()
            return Response(
                present(calculator.run(request.data, snapshot).priced(pricing(request, snapshot)))
            )

    return CalculatorView.as_view()
