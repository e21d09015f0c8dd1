from django.db import models


class ShippedTable(models.Model):
    """A table's rows as last shipped: what an upgrade compares the office's rows with."""

    slug = models.CharField(max_length=60, unique=True)
    text = models.TextField()  # the CSV file

    def __str__(self) -> str:
        return self.slug
