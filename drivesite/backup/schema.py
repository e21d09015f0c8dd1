"""Which release's tables a database has."""

from django.apps.registry import Apps
from django.core.management import CommandError
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from .copying import Database

Migrations = list[tuple[str, str]]


def applied_to(database: Database) -> Migrations:
    return list(MigrationRecorder(database).applied_migrations())


def refuse_if_newer(database: Database, what: str) -> None:
    """An older release would misread a newer one's tables, or spoil them."""
    loader = MigrationLoader(None)
    known = set(loader.disk_migrations)
    known.update(*(migration.replaces for migration in loader.disk_migrations.values()))
    if unknown := sorted(set(applied_to(database)) - known):
        raise CommandError(
            f"{what} is from a newer release of Drivesite (it has {'.'.join(unknown[0])}). "
            "Install that release or a later one."
        )


def migrate_file(database: Database, migrations: Migrations | None = None) -> Apps:
    """Apply these migrations, or all, and give the models as they then stand."""
    executor = MigrationExecutor(database)
    graph = executor.loader.graph
    wanted = graph.leaf_nodes() if migrations is None else migrations
    steps = dict.fromkeys(
        step for name in wanted if name in graph.nodes for step in graph.forwards_plan(name)
    )
    done = executor.loader.applied_migrations
    plan = [(graph.nodes[step], False) for step in steps if step not in done]
    return executor.migrate([], plan).apps
