"""Links that show one revision to someone with no account."""

import secrets
from datetime import datetime, timedelta

from django.contrib.auth.models import User
from django.db import models
from django.urls import reverse
from django.utils import timezone

from .revisions import Revision

LAST_YEAR = 2999  # well short of where dates overflow


def new_token() -> str:
    # 160 bits. Hexadecimal, since mail programs drop a dash or underscore that ends a link.
    return secrets.token_hex(20)


class ShareLinkQuerySet(models.QuerySet["ShareLink"]):
    def live(self) -> "ShareLinkQuerySet":
        return self.filter(revoked=None).exclude(expires__lte=timezone.now())

    def revoke(self) -> int:
        return self.live().update(revoked=timezone.now())


class ShareLink(models.Model):
    token = models.CharField(max_length=64, unique=True, default=new_token)
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="links")
    maker = models.ForeignKey(User, models.PROTECT, related_name="share_links")
    created = models.DateTimeField(default=timezone.now)
    expires = models.DateTimeField(null=True)
    revoked = models.DateTimeField(null=True)

    objects = ShareLinkQuerySet.as_manager()

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Link to {self.revision}"

    def get_absolute_url(self) -> str:
        return reverse("designs:shared", args=[self.token])

    @property
    def last_moment(self) -> datetime | None:
        """A link that expires at midnight has the day before as its last."""
        return self.expires - timedelta.resolution if self.expires else None
