"""The index that searches read: the same on SQLite and PostgreSQL, and backed up as any table."""

from typing import Any

from django.db import models
from django.db.models.lookups import StartsWith

from .designs import Design

WORD_LENGTH = 30


class Word(models.Model):
    design = models.ForeignKey(Design, models.CASCADE, related_name="words")
    word = models.CharField(max_length=WORD_LENGTH)

    class Meta:
        indexes = [
            models.Index(
                fields=["word", "design"],
                name="word_and_design",
                opclasses=["varchar_pattern_ops", "int8_ops"],  # PostgreSQL's index for LIKE 'a%'
            )
        ]

    def __str__(self) -> str:
        return self.word


class Begins(StartsWith):
    """`startswith`, for letters and digits only. SQLite reads an index for GLOB, not for LIKE."""

    def as_sqlite(self, compiler: Any, connection: Any) -> tuple[str, list[Any]]:
        column, parameters = compiler.compile(self.lhs)
        return f"{column} GLOB %s", [*parameters, f"{self.rhs}*"]


Word._meta.get_field("word").register_lookup(Begins, "begins")
