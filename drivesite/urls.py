from django.contrib import admin
from django.urls import include, path

urlpatterns = [
    path("", include("calculators.urls")),
    path("", include("handbook_tables.urls")),
    path("accounts/", include("drivesite.accounts.urls")),
    path("admin/", admin.site.urls),
]
