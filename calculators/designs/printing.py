"""A revision's reports: each is rendered once for each state of sign-off, and then kept.

A stored report outlives any share link and goes to the holders of all of them, so its link and
QR code are the revision's permanent address, which needs a login, and never a share link.
"""

from collections.abc import Callable
from datetime import datetime
from typing import NamedTuple

import segno
from django.utils.timezone import localdate

from calculators.links import Paper
from calculators.reports.document import Issue, Kind, TitleBlock, report_html
from calculators.reports.pool import render_pdf
from calculators.worksheet.units import System

from .models import Office, Review, Revision, SignOff, StoredReport


class Edition(NamedTuple):
    kind: Kind
    units: System
    paper: Paper
    outside: bool = False  # for a share link, whose holder learns nothing of other revisions


def stored_report(revision: Revision, review: Review | None, edition: Edition, site: str) -> bytes:
    """The report as it stands after `review`. Raises `ReportUnavailable`; not in a transaction."""
    with_history = edition.kind == "full" and revision.number > 1 and not edition.outside
    key = {
        "revision": revision,
        "sign_off": review.number if review else 0,
        "kind": edition.kind,
        "units": edition.units,
        "paper": edition.paper,
        "with_history": with_history,
    }
    report = StoredReport.objects.filter(**key).first()
    if report is None:
        block = title_block(revision, review, site, with_history=with_history)
        html = report_html(revision.worksheet, block, edition.kind, edition.units, edition.paper)
        # If two people asked at once, both get the one that was stored first.
        report, _ = StoredReport.objects.get_or_create({"pdf": render_pdf(html)}, **key)
    return bytes(report.pdf)


def title_block(
    revision: Revision, review: Review | None, site: str, *, with_history: bool
) -> TitleBlock:
    office, link = Office.current(), site + revision.get_absolute_url()
    earlier = revision.design.revisions.filter(number__lt=revision.number if with_history else 0)
    issues = [_issue(r, r.review) for r in earlier.defer("stored").prefetch_related("reviews")]
    return TitleBlock(
        project=revision.project,
        title=revision.title,
        designer=revision.author_name,
        date=localdate(revision.created),
        link=link,
        version=revision.release,
        office=office.name,
        logo=office.logo_uri,
        qr_code=segno.make_qr(link, error="m").svg_data_uri(border=2),
        client=revision.client,
        job_number=revision.job_number,
        revision=str(revision.number),
        checker=review.reviewer_name if review and review.outcome == SignOff.CHECKED else "",
        status=sign_off(review),
        revisions=(*issues, _issue(revision, review)),
    )


def sign_off(review: Review | None, dated: Callable[[datetime], object] = localdate) -> str:
    """In words that may leave the office: never the checker's comment. Paper has ISO dates."""
    if review is None:
        return "Not checked"
    if review.outcome == SignOff.RETURNED:
        return "Not checked: returned"
    return f"Checked by {review.reviewer_name} on {dated(review.created)}"


def _issue(revision: Revision, review: Review | None) -> Issue:
    date = localdate(revision.created)
    return Issue(str(revision.number), date, revision.author_name, revision.note, sign_off(review))
