import os

from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "drivepick.settings")
_django = get_wsgi_application()

from drivepick.api.chunked import reading_chunked_bodies  # noqa: E402  (DRF needs the settings)

application = reading_chunked_bodies(_django)
