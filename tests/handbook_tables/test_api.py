import pytest
from drf_spectacular.generators import SchemaGenerator

from handbook_tables import urls
from handbook_tables.models.base import TABLES
from handbook_tables.serializers import TableRowsSerializer

pytestmark = pytest.mark.django_db


def test_the_tables_are_listed_with_their_columns_and_units(client):
    tables = {table["slug"]: table for table in client.get("/api/v1/handbook/").json()}
    assert tables.keys() == TABLES.keys()
    columns = {column["name"]: column for column in tables["v-belt-lengths"]["columns"]}
    assert columns["pitch_length"]["unit"] == "mm"
    assert columns["section"]["refers_to"] == "v-belt-sections"
    assert tables["v-belt-lengths"]["url"] == "/api/v1/handbook/v-belt-lengths/"


def test_rows_are_filtered_by_any_column(client):
    query = "section=c&pitch_length=2723.0&stocked=true"
    (row,) = client.get(f"/api/v1/handbook/v-belt-lengths/?{query}").json()["rows"]
    assert (row["nominal_length"], row["length_factor"]) == (2667, 0.94)


def test_a_misspelt_filter_is_refused_rather_than_ignored(client):
    response = client.get("/api/v1/handbook/v-belt-lengths/?secton=C")
    assert response.status_code == 400
    assert "no such column" in response.json()["secton"][0]


def test_an_unknown_table_is_not_found(client):
    response = client.get("/api/v1/handbook/gears/")
    assert (response.status_code, "no such table" in response.json()["detail"]) == (404, True)


def test_the_api_only_reads(client, administrator):
    client.force_login(administrator)
    assert client.post("/api/v1/handbook/v-belt-sections/").status_code == 405


def test_an_answer_is_what_the_schema_says(client):
    answer = client.get("/api/v1/handbook/v-belt-sections/").json()
    documented = TableRowsSerializer(data=answer)
    assert documented.is_valid(), documented.errors
    assert documented.validated_data == answer
    paths = SchemaGenerator(patterns=urls.urlpatterns).get_schema(public=True)["paths"]
    assert set(paths) == {"/api/v1/handbook/", "/api/v1/handbook/{table}/"}
