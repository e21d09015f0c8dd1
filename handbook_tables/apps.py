from django.apps import AppConfig
from django.db.models.signals import post_migrate


class HandbookTablesConfig(AppConfig):
    name = "handbook_tables"
    verbose_name = "Handbook"

    def ready(self) -> None:
        from .loading import fill_new_database

        post_migrate.connect(fill_new_database, sender=self)
