from django.urls import include, path

from . import api
from .views import browsing, editing, exchange, history

table = [
    path("", browsing.table_page, name="handbook-table"),
    path("<int:row_id>/", browsing.row_page, name="handbook-row"),
    path("<int:row_id>/edit/", editing.edit_row, name="handbook-edit"),
    path("add/", editing.edit_row, name="handbook-add"),
    path("rows/<slug:name>/", editing.act_on_rows, name="handbook-action"),
    path("changes/", history.changes_page, name="handbook-table-changes"),
    path("export.csv", exchange.export, {"kind": "csv"}, name="handbook-csv"),
    path("export.xlsx", exchange.export, {"kind": "xlsx"}, name="handbook-xlsx"),
    path("import/", exchange.upload, name="handbook-import"),
    path("import/<int:pending_id>/", exchange.preview, name="handbook-preview"),
]

urlpatterns = [
    path("handbook/", browsing.index, name="handbook"),
    path("handbook/sources/", browsing.sources_page, name="handbook-sources"),
    path("handbook/changes/", history.changes_page, name="handbook-changes"),
    path("handbook/changes/<int:change_id>/", history.change_page, name="handbook-change"),
    path("handbook/changes/<int:change_id>/undo/", history.undo_change, name="handbook-undo"),
    path("handbook/<slug:slug>/", include(table)),
    path("api/v1/handbook/", api.tables, name="api-handbook"),
    path("api/v1/handbook/<slug:table>/", api.rows, name="api-handbook-table"),
]
