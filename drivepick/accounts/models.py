import hashlib
import secrets

from django.conf import settings
from django.contrib.auth.hashers import make_password
from django.contrib.auth.models import User
from django.db import models
from django.utils.translation import gettext_lazy as _


def digest_of(secret: str) -> str:
    # A key has 256 random bits, so a fast hash is as safe as a slow one.
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def service_account(name: str) -> User:
    """A user who cannot sign in, to own what a key makes. No person's name can have its colon."""
    return User.objects.get_or_create(username=name, defaults={"password": make_password(None)})[0]


class ApiKey(models.Model):
    name = models.CharField(_("name"), max_length=100)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, verbose_name=_("acts as"))
    prefix = models.CharField(_("begins with"), max_length=12, editable=False)
    digest = models.CharField(max_length=64, unique=True, editable=False)
    created_at = models.DateTimeField(_("created"), auto_now_add=True)
    revoked = models.BooleanField(_("revoked"), default=False)

    class Meta:
        verbose_name = _("API key")
        verbose_name_plural = _("API keys")

    def __str__(self) -> str:
        return self.name

    def generate(self) -> str:
        """Gives the key a new secret, of which only the digest is kept."""
        secret = f"dp_{secrets.token_urlsafe(32)}"
        self.prefix, self.digest = secret[:9], digest_of(secret)
        return secret
