from django.urls import URLPattern, path

from calculators.reports.document import FILES

from .api import views as api
from .views import details, listing, office, reports, revisions, saving, sharing
from .views.access import View

app_name = "designs"

_DESIGN = "designs/<int:pk>/"
_REVISION = f"{_DESIGN}revisions/<int:number>/"
_PROJECT = "designs/projects/<int:pk>/"
_SHARED = "d/<slug:token>/"


def _reports(under: str, view: View, name: str) -> list[URLPattern]:
    return [
        path(f"{under}{file}.pdf", view, {"kind": kind}, name=f"{name}-{file}")
        for file, kind in FILES.items()
    ]


urlpatterns = [
    path("designs/", listing.designs, name="list"),
    path("designs/save/<slug:slug>/", saving.save, name="save"),
    path("designs/office/", office.letterhead, name="office"),
    path("designs/projects/", listing.projects, name="projects"),
    path(_PROJECT, reports.project, name="project"),
    *_reports(_PROJECT, reports.project_report, "project"),
    path(_DESIGN, revisions.revision, name="design"),
    *_reports(_DESIGN, reports.report, "design"),
    path(f"{_DESIGN}compare/", revisions.comparison, name="compare"),
    path(f"{_DESIGN}details/", details.details, name="details"),
    path(f"{_DESIGN}archive/", details.archive, {"archived": True}, name="archive"),
    path(f"{_DESIGN}restore/", details.archive, {"archived": False}, name="restore"),
    path(f"{_DESIGN}links/<int:link>/revoke/", sharing.revoke, name="revoke"),
    path(_REVISION, revisions.revision, name="revision"),
    *_reports(_REVISION, reports.report, "revision"),
    path(f"{_REVISION}review/", revisions.review, name="review"),
    path(f"{_REVISION}share/", sharing.share, name="share"),
    path(_SHARED, sharing.shared, name="shared"),
    *_reports(_SHARED, sharing.shared_report, "shared"),
    path("api/v1/designs/", api.Designs.as_view(), name="api-list"),
    path(f"api/v1/{_DESIGN}", api.OneDesign.as_view(), name="api-design"),
    path(f"api/v1/{_DESIGN}revisions/", api.Revisions.as_view(), name="api-revisions"),
    path(f"api/v1/{_REVISION}", api.OneRevision.as_view(), name="api-revision"),
    path(f"api/v1/{_DESIGN}share/", api.Share.as_view(), name="api-share"),
]
