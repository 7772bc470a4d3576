from typing import Any

from django import template
from django.utils.html import format_html

from drivepick.formatting import NO_BREAK_SPACE, number
from selection.verdicts import VERDICTS

register = template.Library()


@register.simple_tag
def badge(verdict: str) -> str:
    return format_html('<span class="badge {}">{}</span>', verdict, VERDICTS[verdict])


@register.simple_tag
def bar(utilisation: Any, verdict: str) -> str:
    if utilisation is None:
        return ""
    percent = 100 * utilisation
    # Near the limit, a whole per cent would hide which side of it the check is on.
    shown = number(round(percent, 1 if 99 < percent < 101 else 0))
    return format_html(
        '<span class="usage"><svg class="bar {}" aria-hidden="true"><rect width="{}%" '
        'height="100%"/></svg><span>{}%</span></span>',
        verdict,
        f"{min(percent, 100):.1f}",
        shown + NO_BREAK_SPACE,
    )
