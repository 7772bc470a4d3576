"""An API route for each calculator."""

from typing import Any

from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from catalogue.snapshot import current_snapshot
from drivepick.access import PublicUnlessClosed
from selection.presenting import present
from selection.registry import Calculator
from selection.schema import describe


def calculator_view(calculator: Calculator) -> Any:
    class CalculatorView(APIView):
        permission_classes = [PublicUnlessClosed]

        @describe(calculator)
        def post(self, request: Request) -> Response:
            return Response(present(calculator.run(request.data, current_snapshot())))

    return CalculatorView.as_view()
