"""The record of every change to the handbook, and imports that await a keeper's word."""

from django.db import models
from django.urls import reverse
from django.utils import timezone

MAX_WHY = 400


class Route(models.TextChoices):
    PAGE = "page", "On the handbook's pages"
    ADMIN = "admin", "In the admin"
    IMPORT = "import", "Imported in the browser"
    COMMAND = "command", "Imported by command"
    UPGRADE = "upgrade", "By an upgrade"


class Change(models.Model):
    """What one person did to one table at one time. It is undone as a whole."""

    table = models.CharField(max_length=60, db_index=True)
    who = models.TextField()  # a name, so that it outlasts the account
    when = models.DateTimeField(default=timezone.now)
    why = models.TextField()
    route = models.CharField(max_length=10, choices=Route)
    undoes = models.OneToOneField("self", models.PROTECT, null=True, related_name="undone_by")

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Change {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("handbook-change", args=(self.pk,))

    @property
    def local_time(self) -> str:
        return f"{timezone.localtime(self.when):%d %b %Y, %H:%M %Z}".lstrip("0")


class RowChange(models.Model):
    change = models.ForeignKey(Change, models.CASCADE, related_name="rows")
    row_id = models.BigIntegerField(db_index=True)
    before = models.JSONField(null=True)  # null for a row that was added
    after = models.JSONField(null=True)  # null for a row that was deleted

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Row {self.row_id} in change {self.change_id}"


class PendingImport(models.Model):
    """A previewed import. It is kept in the database so that any process can finish it."""

    table = models.CharField(max_length=60)
    who = models.TextField()
    when = models.DateTimeField(default=timezone.now)
    file_name = models.TextField()
    plan = models.TextField()  # JSON

    def __str__(self) -> str:
        return self.file_name
