from django.utils.translation import pgettext_lazy

VERDICTS = {
    "pass": pgettext_lazy("verdict", "pass"),
    "refer": pgettext_lazy("verdict", "refer"),
    "fail": pgettext_lazy("verdict", "fail"),
}
