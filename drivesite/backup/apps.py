from django.apps import AppConfig, apps
from django.db.models.signals import pre_migrate


class BackupConfig(AppConfig):
    name = "drivesite.backup"

    def ready(self) -> None:
        from .upgrade import back_up_before_migrating

        # Sent once for each app that has models; any one of them will do.
        pre_migrate.connect(back_up_before_migrating, sender=apps.get_app_config("accounts"))
