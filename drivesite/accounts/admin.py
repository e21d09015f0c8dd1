from django.contrib import admin
from rest_framework.authtoken.models import TokenProxy

admin.site.site_header = admin.site.site_title = "Drivesite"
# Its list shows every key, and a token is its owner's secret.
admin.site.unregister(TokenProxy)
