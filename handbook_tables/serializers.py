"""The shapes of the read API's answers, for its OpenAPI document."""

from rest_framework import serializers


class ColumnSerializer(serializers.Serializer[None]):
    name = serializers.CharField()
    title = serializers.CharField()
    type = serializers.CharField(help_text="number, text or boolean.")
    unit = serializers.CharField(allow_blank=True)
    optional = serializers.BooleanField(help_text="Whether a cell may be null or empty.")
    choices = serializers.ListField(child=serializers.CharField())
    refers_to = serializers.CharField(allow_null=True, help_text="The table whose row it names.")


class TableSerializer(serializers.Serializer[None]):
    slug = serializers.CharField()
    title = serializers.CharField()
    family = serializers.CharField()
    description = serializers.CharField()
    url = serializers.CharField(help_text="Where its rows are.")
    row_count = serializers.IntegerField(help_text="In the whole table, whatever the filters.")
    unverified_count = serializers.IntegerField()
    key = serializers.ListField(
        child=serializers.CharField(), help_text="The columns that tell one row from another."
    )
    columns = ColumnSerializer(many=True)


class TableRowsSerializer(TableSerializer):
    rows = serializers.ListField(
        child=serializers.DictField(), help_text="Each has its `id` and a value for each column."
    )
