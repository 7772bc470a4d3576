from typing import Any

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models


def percent(label: Any, **options: Any) -> Any:
    bounds = [MinValueValidator(0), MaxValueValidator(100)]
    return models.DecimalField(label, max_digits=5, decimal_places=2, validators=bounds, **options)
