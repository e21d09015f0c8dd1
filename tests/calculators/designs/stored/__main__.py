"""`python -m tests.calculators.designs.stored` writes this release's file of stored revisions.

Run it before each release. The files of earlier releases are never touched again.
"""

import json
import os
import sys
from pathlib import Path

import django
from django.core.management import call_command


def features(data, path=""):
    """Where a stored sheet holds something, and which shapes it holds."""
    if isinstance(data, list):
        return {feature for each in data for feature in features(each, f"{path}[]")}
    if not isinstance(data, dict):
        return {f"{path} {type(data).__name__}"}
    if path.endswith(("results", "typed", "inputs", "pinned", "summary")):  # keyed by any name
        return features(list(data.values()), path)
    kind = data.get("type", "")
    return {f for name, each in data.items() for f in features(each, f"{path}{kind}.{name}")}


def main():
    os.environ |= {"DJANGO_SETTINGS_MODULE": "tests.settings", "DATABASE_URL": ""}
    django.setup()
    call_command("migrate", verbosity=0)

    from calculators.designs.formats import FORMAT, encoded
    from calculators.drives import calculators
    from calculators.worksheet.units import spell_out
    from drivesite import __version__
    from handbook_tables.snapshot import current_handbook

    path = Path(__file__).with_name(f"{__version__}.jsonl")
    if path.exists():
        sys.exit(f"{path.name} must stay as it was released. Raise the version first.")
    lines, covered = [], set()
    for slug, calculator in calculators().items():
        # Each calculator's first example, and any other that stores something new.
        for example in calculator.examples:
            sheet = calculator.calculate(example.inputs, current_handbook())
            stored = json.loads(encoded(sheet))
            if new := ({slug} | features(stored)) - covered:
                covered |= new
                record = {"format": FORMAT, "headline": spell_out(sheet.headline), "stored": stored}
                lines.append(json.dumps(record, ensure_ascii=False, separators=(",", ":")) + "\n")
    path.write_text("".join(lines), "utf-8", newline="\n")
    print(f"Wrote {len(lines)} revisions to {path}")


if __name__ == "__main__":
    main()
