from django.core.validators import MaxValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from catalogue.choices import DriveKind
from catalogue.models.base import SOURCED, SourcedRow
from catalogue.models.fields import Positive, one_of


class DriveType(SourcedRow):
    drive_type = models.CharField(_("kind of drive"), max_length=20, choices=DriveKind, unique=True)
    max_power_kw = Positive(_("highest power"))
    max_ratio = Positive(_("highest ratio in one stage"))
    max_speed_m_s = Positive(_("highest peripheral speed"))
    max_efficiency_percent = Positive(_("best efficiency"), validators=[MaxValueValidator(100)])
    min_mass_kg_per_kw = Positive(_("least mass for its power"))

    class Meta:
        verbose_name = _("kind of drive")
        verbose_name_plural = _("kinds of drive")
        constraints = [
            *SOURCED,
            one_of("drive_type", DriveKind),
            models.CheckConstraint(
                condition=models.Q(max_efficiency_percent__lte=100), name="drive_type_efficiency"
            ),
        ]

    def __str__(self) -> str:
        return self.get_drive_type_display()
