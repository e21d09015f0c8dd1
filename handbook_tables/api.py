"""The read API: the tables, and the rows of each."""

from typing import Any

from django.urls import reverse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, OpenApiResponse, extend_schema
from rest_framework.decorators import api_view
from rest_framework.exceptions import NotFound, ValidationError
from rest_framework.request import Request
from rest_framework.response import Response

from .cells import is_yes_or_no
from .models.base import TABLES, Row
from .models.columns import Column, FigureField
from .searching import count_unverified, matching
from .serializers import TableRowsSerializer, TableSerializer
from .snapshot import Handbook, current_handbook


@extend_schema(
    operation_id="handbook_tables",
    summary="List the handbook's tables",
    tags=["handbook"],
    responses=TableSerializer(many=True),
)
@api_view(["GET"])
def tables(request: Request) -> Response:
    """Every table, with its columns and their units."""
    handbook = current_handbook()
    return Response([_described(handbook, table) for table in TABLES.values()])


@extend_schema(
    operation_id="handbook_rows",
    summary="Read a table's rows",
    tags=["handbook"],
    parameters=[
        OpenApiParameter("table", str, OpenApiParameter.PATH, enum=sorted(TABLES)),
        OpenApiParameter("q", str, description="Words that a row must hold."),
    ],
    responses={
        200: TableRowsSerializer,
        400: OpenApiResponse(OpenApiTypes.OBJECT, "A filter names no column of the table."),
        404: OpenApiResponse(OpenApiTypes.OBJECT, "There is no such table."),
    },
)
@api_view(["GET"])
def rows(request: Request, table: str) -> Response:
    """All the rows, in the order of the table's key. Any column filters, as in `?section=B`."""
    if (model := TABLES.get(table)) is None:
        raise NotFound(f"There is no such table. {reverse('api-handbook')} lists them.")
    where = {name: request.GET[name] for name in request.GET if name not in ("q", "format")}
    names = [column.name for column in model.columns()]
    if unknown := [name for name in where if name not in names]:
        message = f"This table has no such column. It has: {', '.join(names)}."
        raise ValidationError({name: [message] for name in unknown})
    handbook = current_handbook()
    found = matching(handbook, model, request.GET.get("q", ""), where)
    listed = [{"id": row.pk, **row.values()} for row in found]
    return Response(_described(handbook, model) | {"rows": listed})


def _described(handbook: Handbook, table: type[Row]) -> dict[str, Any]:
    return {
        "slug": table.slug,
        "title": table.title,
        "family": table.family,
        "description": table.about,
        "url": reverse("api-handbook-table", args=(table.slug,)),
        "row_count": len(handbook.rows(table)),
        "unverified_count": count_unverified(handbook, table),
        "key": table.key,
        "columns": [_column(table, column) for column in table.columns()],
    }


def _column(table: type[Row], column: Column) -> dict[str, Any]:
    kind, unit = "boolean" if is_yes_or_no(column) else "text", ""
    if isinstance(column, FigureField):
        kind, unit = "number", column.unit.public
    return {
        "name": column.name,
        "title": column.verbose_name,
        "type": kind,
        "unit": unit,
        "optional": column.blank and kind != "boolean",
        "choices": [value for value, _ in column.flatchoices],
        "refers_to": table.refers[column.name].slug if column.name in table.refers else None,
    }
