"""The office's letterhead."""

from base64 import b64encode

from django.db import models
from django.http import HttpRequest

from .text import NAME_LENGTH, one_line


class Office(models.Model):
    """One row at most."""

    name = models.CharField(max_length=NAME_LENGTH, blank=True, validators=[one_line])
    address = models.CharField(max_length=200, blank=True)  # of the site: scheme, host and port
    logo = models.BinaryField(default=b"")  # a PNG of our own encoding

    def __str__(self) -> str:
        return self.name

    @classmethod
    def current(cls) -> "Office":
        return cls.objects.filter(pk=1).first() or cls(pk=1)

    @property
    def logo_uri(self) -> str:
        return f"data:image/png;base64,{b64encode(self.logo).decode()}" if self.logo else ""

    def absolute(self, request: HttpRequest, path: str) -> str:
        """An address to give to others, who may not reach the site by the name this visitor did."""
        return self.address + path if self.address else request.build_absolute_uri(path)
