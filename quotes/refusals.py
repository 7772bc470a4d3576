from rest_framework.exceptions import APIException


class Refused(APIException):
    """The quote's state does not allow it. The code says which rule stands in the way."""

    status_code = 409

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message, code)
        self.code = code
