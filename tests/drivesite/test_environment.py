import re
from pathlib import Path

import pytest
from django.core.exceptions import ImproperlyConfigured

from drivesite import environment
from drivesite.cli import names_served_on

from .office import ROOT

READERS = {
    "flag": environment.flag,
    "count": lambda name: environment.count(name, 1),
    "zone": environment.time_zone,
    "address": environment.address,
    "database": lambda name: environment.database(name, Path("embedded.db")),
}


@pytest.mark.parametrize(
    ("kind", "value"),
    [
        ("flag", "ture"),
        ("count", "0"),
        ("count", "two"),
        ("zone", "Europe/Atlantis"),
        ("zone", "Europe"),
        ("address", "drives.example.com"),
        ("address", "https://example.com/drives"),
        ("address", "https://example.com:port"),
        ("database", "mysql://user:secret@localhost/drives"),
        ("database", "postgres://user:secret@localhost"),
        ("database", "postgres://user:secret@localhost:port/drives"),
    ],
)
def test_a_setting_that_cannot_be_read_is_refused_by_name(monkeypatch, kind, value):
    monkeypatch.setenv("THE_SETTING", value)
    with pytest.raises(ImproperlyConfigured, match="THE_SETTING must") as refusal:
        READERS[kind]("THE_SETTING")
    assert "secret" not in str(refusal.value)


def test_the_options_of_a_database_address_are_kept(monkeypatch):
    monkeypatch.setenv("URL", "postgresql://drives:p%40ss@localhost:5433/office?sslmode=require")
    config = READERS["database"]("URL")
    assert (config["PASSWORD"], config["PORT"], config["NAME"]) == ("p@ss", 5433, "office")
    assert config["OPTIONS"]["sslmode"] == "require"


@pytest.mark.parametrize(
    ("host", "names"),
    [("127.0.0.2", "127.0.0.2"), ("localhost", "localhost"), ("0.0.0.0", "*"), ("drives", "*")],
)
def test_only_a_site_opened_to_the_network_answers_to_any_name(host, names):
    assert names_served_on(host) == names


def test_the_manual_lists_every_setting_and_no_other():
    code = "".join(path.read_text("utf-8") for path in (ROOT / "drivesite").rglob("*.py"))
    manual = (ROOT / "docs/running.md").read_text("utf-8")
    setting = r"(DRIVESITE_\w+|DATABASE_URL)"
    assert set(re.findall(rf"\| `{setting}` \|", manual)) == set(re.findall(f'"{setting}"', code))
