"""Bad input, in the one form that pages, the API and the command line all report."""

from typing import NamedTuple


class Problem(NamedTuple):
    field: str
    code: str
    message: str


class InputError(Exception):
    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems


def invalid(field: str, code: str, message: str) -> InputError:
    return InputError(Problem(field, code, message))
