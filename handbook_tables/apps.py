from django.apps import AppConfig


class HandbookTablesConfig(AppConfig):
    name = "handbook_tables"
    verbose_name = "Handbook"
