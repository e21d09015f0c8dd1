from django.contrib import admin
from django.urls import include, path

from . import errors
from .health import health

urlpatterns = [
    path("", include("calculators.urls")),
    path("", include("handbook_tables.urls")),
    path("accounts/", include("drivesite.accounts.urls")),
    path("admin/", admin.site.urls),
    path("healthz", health),
]

handler400 = errors.bad_request
handler403 = errors.forbidden
handler404 = errors.not_found
handler500 = errors.server_error
