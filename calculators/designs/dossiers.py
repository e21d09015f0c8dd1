"""A project as one document: a list of its designs and their parts, then each design's report."""

from dataclasses import dataclass
from io import BytesIO
from typing import NamedTuple

from django.db.models import F
from django.template.loader import render_to_string
from django.utils.timezone import localdate
from pypdf import PdfWriter

from calculators.reports.document import TitleBlock
from calculators.reports.pool import ReportUnavailable, render_pdf
from calculators.worksheet.record import Status
from calculators.worksheet.units import System, spell_out
from handbook_tables.snapshot import current_handbook

from .drift import differs_today
from .models import Office, Project, Revision, SignOff
from .printing import Edition, sign_off, stored_report

MOST_PRINTED = 200


class Order(NamedTuple):
    """One part, and how many each design needs: belts are matched within a set, not between."""

    description: str
    uses: list[tuple[int, Revision]]

    @property
    def total(self) -> int:
        return sum(count for count, _ in self.uses)


@dataclass
class Dossier:
    project: Project
    revisions: list[Revision]  # the latest of each design that is not archived

    @classmethod
    def of(cls, project: Project) -> "Dossier":
        latest = Revision.objects.filter(
            design__project=project, design__archived=False, number=F("design__latest")
        )
        ordered = latest.select_related("design").prefetch_related("reviews").order_by("design_id")
        return cls(project, list(ordered))

    @property
    def failing(self) -> list[Revision]:
        return [each for each in self.revisions if each.worksheet.verdict is Status.FAIL]

    @property
    def without_parts(self) -> list[Revision]:
        """Such as a search of the drive finder, whose answer reads like an order."""
        failing = self.failing
        return [r for r in self.revisions if not r.worksheet.parts and r not in failing]

    @property
    def unchecked(self) -> list[Revision]:
        return [each for each in self.revisions if each.status != SignOff.CHECKED]

    def outdated(self) -> list[Revision]:
        handbook = current_handbook()
        return [each for each in self.revisions if differs_today(each.worksheet, handbook)]

    @staticmethod
    def headline(revision: Revision, system: System) -> str:
        return spell_out(revision.worksheet.headline, system)

    def orders(self, system: System) -> list[Order]:
        """In the order of the designs. One that fails orders nothing."""
        orders: dict[str, Order] = {}
        for revision in self.revisions:
            if revision.worksheet.verdict is not Status.FAIL:
                for part in revision.worksheet.parts:
                    new = Order(spell_out(part.description, system), [])
                    order = orders.setdefault(spell_out(part.description), new)
                    order.uses.append((part.count, revision))
        return list(orders.values())

    def pdf(self, edition: Edition, site: str) -> bytes:
        """Only the front pages are new: the rest are the stored reports, as they were signed."""
        if len(self.revisions) > MOST_PRINTED:
            raise ReportUnavailable(
                f"A project prints with up to {MOST_PRINTED} designs. Move some to another."
            )
        book = PdfWriter()
        book.append(BytesIO(render_pdf(self._front(edition))), "Designs and parts")
        for revision in self.revisions:
            report = stored_report(revision, revision.review, edition, site)
            book.append(BytesIO(report), f"{revision.title}, revision {revision.number}")
        book.add_metadata({"/Title": self.project.name})
        pdf = BytesIO()
        book.write(pdf)
        return pdf.getvalue()

    def _front(self, edition: Edition) -> str:
        office, count = Office.current(), len(self.revisions)
        block = TitleBlock(
            project=self.project.name,
            title="Designs and parts",
            designer=self._all("author_name"),
            date=localdate(),
            office=office.name,
            logo=office.logo_uri,
            client=self._all("client"),
            job_number=self._all("job_number"),
            status=f"{count - len(self.unchecked)} of {count} checked",
        )
        context = {"block": block, "name": "Project", "title": block.title, "paper": edition.paper}
        context |= {"dossier": self, "units": edition.units, "sign_off": sign_off}
        return render_to_string("designs/project_report.html", context)

    def _all(self, detail: str) -> str:
        return ", ".join(filter(None, dict.fromkeys(getattr(r, detail) for r in self.revisions)))
