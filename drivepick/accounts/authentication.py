from typing import Any

from django.contrib.auth.models import User
from django.utils.translation import gettext as _
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import TokenAuthentication
from rest_framework.exceptions import AuthenticationFailed

from drivepick.accounts.models import ApiKey, digest_of


class KeyAuthentication(TokenAuthentication):
    keyword = "Bearer"

    def authenticate_credentials(self, key: str) -> tuple[User, ApiKey]:
        usable = ApiKey.objects.filter(revoked=False, user__is_active=True).select_related("user")
        if found := usable.filter(digest=digest_of(key)).first():
            return found.user, found
        raise AuthenticationFailed(_("The key is unknown, revoked or expired."))


class KeyScheme(OpenApiAuthenticationExtension):
    target_class = KeyAuthentication
    name = "apiKey"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}
