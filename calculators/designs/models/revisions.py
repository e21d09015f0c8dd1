"""What was saved, who signed it, and what was printed.

Names and details are copied in, so that renaming a person or a design changes no revision.
"""

from functools import cached_property

from django.contrib.auth.models import User
from django.db import models
from django.urls import reverse
from django.utils import timezone

from calculators.designs.formats import decoded
from calculators.worksheet.record import Worksheet
from drivesite.text import NOTE_LENGTH, PROSE_LENGTH, one_line, prose

from .designs import Design, SignOff
from .permanent import Permanent


class Revision(Permanent):
    design = models.ForeignKey(Design, models.PROTECT, related_name="revisions", db_index=False)
    number = models.PositiveIntegerField()
    base = models.PositiveIntegerField(null=True)  # the revision that its author started from
    note = models.CharField(max_length=NOTE_LENGTH, blank=True, validators=[one_line])
    author = models.ForeignKey(User, models.PROTECT, related_name="revisions")
    author_name = models.TextField()
    created = models.DateTimeField(default=timezone.now)
    submission = models.UUIDField(null=True, unique=True)  # tells a form that is sent twice

    title = models.TextField()
    project = models.TextField()
    client = models.TextField()
    job_number = models.TextField()
    units = models.CharField(max_length=10)
    paper = models.CharField(max_length=10)

    inputs = models.TextField()  # as a query string, sorted by name
    release = models.CharField(max_length=40)
    format = models.PositiveSmallIntegerField()
    stored = models.TextField()

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["design", "number"], name="revision_number")]

    def __str__(self) -> str:
        return f"Revision {self.number}"

    def get_absolute_url(self) -> str:
        return reverse("designs:revision", args=[self.design_id, self.number])

    @cached_property
    def worksheet(self) -> Worksheet:
        return decoded(self.stored, self.format)

    @property
    def review(self) -> "Review | None":
        """The review that stands. Prefetch `reviews` when asking of many revisions."""
        return max(self.reviews.all(), key=lambda review: review.number, default=None)

    @property
    def status(self) -> SignOff:
        return SignOff(review.outcome) if (review := self.review) else SignOff.UNCHECKED

    @property
    def missed(self) -> range:
        """The revisions that were saved while its author was working on it."""
        return range(self.base + 1, self.number) if self.base else range(0)


class Review(Permanent):
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="reviews", db_index=False)
    number = models.PositiveIntegerField()
    outcome = models.CharField(max_length=10, choices=SignOff.choices[1:])
    comment = models.TextField(max_length=PROSE_LENGTH, blank=True, validators=[prose])
    reviewer = models.ForeignKey(User, models.PROTECT, related_name="reviews")
    reviewer_name = models.TextField()
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["revision", "number"], name="review_number")]

    def __str__(self) -> str:
        return f"{SignOff(self.outcome).label} by {self.reviewer_name}"


class StoredReport(Permanent):
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="reports", db_index=False)
    sign_off = models.PositiveIntegerField()  # the number of the review that stood, or 0
    kind = models.CharField(max_length=10)
    units = models.CharField(max_length=10)
    paper = models.CharField(max_length=10)
    with_history = models.BooleanField()  # whether it lists the revisions before its own
    pdf = models.BinaryField()
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["revision", "sign_off", "kind", "units", "paper", "with_history"],
                name="report_rendered_once",
            )
        ]

    def __str__(self) -> str:
        return f"{self.revision}, {self.kind} report"
