from argparse import ArgumentParser
from typing import Any

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.core.management.base import BaseCommand, CommandError

from catalogue.starting import prepare_database
from drivepick.accounts.models import ApiKey, service_account


class Command(BaseCommand):
    help = "Creates an API key and prints it, once, as the last line."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", help="what the key is for")
        parser.add_argument("--user", help="act as this user, not as an account of its own")

    def handle(self, *args: Any, name: str, user: str | None, **options: Any) -> None:
        prepare_database()
        key = ApiKey(name=name)
        secret = key.generate()
        try:
            key.full_clean(exclude=["user"])
            key.user = User.objects.get(username=user) if user else service_account(f"key:{name}")
        except (ValidationError, User.DoesNotExist) as error:
            raise CommandError(error) from error
        key.save()
        self.stdout.write("Send it as `Authorization: Bearer KEY`. It is shown only now.")
        self.stdout.write(secret)
