from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache

from handbook_tables.models.version import current_mark

from . import __version__


@login_not_required
@never_cache
def health(request: HttpRequest) -> JsonResponse:
    current_mark()  # a database that cannot be read makes this a 503
    return JsonResponse({"status": "ok", "version": __version__})
