from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest, HttpResponse
from django.template.response import TemplateResponse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from drivepick.accounts.models import ApiKey, Scope, usual_scopes


class ApiKeyForm(forms.ModelForm):
    scopes = forms.MultipleChoiceField(
        label=gettext_lazy("Scopes"),
        choices=Scope.choices,
        widget=forms.CheckboxSelectMultiple,
        initial=usual_scopes,
    )


@admin.register(ApiKey)
class ApiKeyAdmin(admin.ModelAdmin):
    form = ApiKeyForm
    list_display = ["name", "prefix", "customer", "user", "last_used_at", "expires_at", "revoked"]
    list_select_related = ["customer", "user"]
    list_filter = ["revoked"]
    search_fields = ["name", "prefix"]

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        if not change:
            obj.secret = obj.generate()
        super().save_model(request, obj, form, change)

    def response_add(
        self, request: HttpRequest, obj: Any, post_url_continue: Any = None
    ) -> HttpResponse:
        # On the page itself: a message would leave the secret in a cookie or the session.
        context = self.admin_site.each_context(request) | {"title": _("New API key"), "key": obj}
        return TemplateResponse(request, "admin/new_key.html", context)
