import re

from django import template
from django.conf import settings
from django.templatetags.static import static
from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from drivepick.common import formatting

register = template.Library()
register.filter(formatting.capitalised)
register.filter(formatting.number)
register.filter(formatting.quantity)
register.filter(formatting.amount)
register.filter(formatting.money)
register.simple_tag(static, name="asset")
register.simple_tag(lambda: settings.DEMO, name="in_demo")

_INDEX = re.compile(r"_(\w+)|(?<=\b[fc])([1-5z])\b")


@register.filter
def subscripts(formula: str) -> SafeString:
    """`M_req` and `f1` with their indices lowered."""
    return mark_safe(_INDEX.sub(lambda m: f"<sub>{m[1] or m[2]}</sub>", escape(formula)))
