import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="HandbookVersion",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("mark", models.CharField(max_length=32)),
            ],
        ),
        migrations.CreateModel(
            name="PendingImport",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("table", models.CharField(max_length=60)),
                ("who", models.TextField()),
                ("when", models.DateTimeField(default=django.utils.timezone.now)),
                ("file_name", models.TextField()),
                ("plan", models.TextField()),
            ],
        ),
        migrations.CreateModel(
            name="ShippedTable",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("slug", models.CharField(max_length=60, unique=True)),
                ("text", models.TextField()),
            ],
        ),
        migrations.CreateModel(
            name="AnsiConstants",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("ansi_number", models.CharField(max_length=60, verbose_name="ANSI number")),
                (
                    "edition",
                    models.CharField(
                        choices=[("classic", "Classic"), ("current", "Current")],
                        max_length=60,
                        verbose_name="Edition",
                    ),
                ),
                ("link_plate", models.FloatField()),
                ("roller_impact", models.FloatField()),
                ("last_speed", models.FloatField(blank=True, null=True)),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("ansi_number", "edition"), name="ansi_chain_ratings_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("ansi_number", ""), _negated=True),
                        name="ansi_chain_ratings_ansi_number",
                        violation_error_message="ansi_number may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("edition__in", ["classic", "current"])),
                        name="ansi_chain_ratings_edition",
                        violation_error_message="edition is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("link_plate__range", (1e-09, 1000000000.0))),
                        name="ansi_chain_ratings_link_plate",
                        violation_error_message="link_plate is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("roller_impact__range", (1e-09, 1000000000.0))),
                        name="ansi_chain_ratings_roller_impact",
                        violation_error_message="roller_impact is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("last_speed__range", (1e-09, 1000000000.0))),
                        name="ansi_chain_ratings_last_speed",
                        violation_error_message="last_speed is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="ansi_chain_ratings_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="ansi_chain_ratings_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="AnsiServiceFactor",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                (
                    "load",
                    models.CharField(
                        choices=[
                            ("smooth", "Smooth"),
                            ("moderate-shock", "Moderate shock"),
                            ("heavy-shock", "Heavy shock"),
                        ],
                        max_length=60,
                        verbose_name="Load",
                    ),
                ),
                (
                    "driver",
                    models.CharField(
                        choices=[
                            ("motor", "Electric motor or turbine"),
                            ("engine-hydraulic", "Engine, hydraulic drive"),
                            ("engine-mechanical", "Engine, mechanical drive"),
                        ],
                        max_length=60,
                        verbose_name="Driver",
                    ),
                ),
                ("service_factor", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("load", "driver"), name="ansi_service_factors_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("load__in", ["smooth", "moderate-shock", "heavy-shock"])
                        ),
                        name="ansi_service_factors_load",
                        violation_error_message="load is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("driver__in", ["motor", "engine-hydraulic", "engine-mechanical"])
                        ),
                        name="ansi_service_factors_driver",
                        violation_error_message="driver is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("service_factor__range", (0.1, 10))),
                        name="ansi_service_factors_service_factor",
                        violation_error_message="service_factor is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="ansi_service_factors_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="ansi_service_factors_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="BeltJoint",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("joint", models.CharField(max_length=60, verbose_name="Joint")),
                (
                    "description",
                    models.CharField(blank=True, max_length=400, verbose_name="Description"),
                ),
                ("efficiency", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("joint",), name="belt_joints_key"),
                    models.CheckConstraint(
                        condition=models.Q(("joint", ""), _negated=True),
                        name="belt_joints_joint",
                        violation_error_message="joint may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("efficiency__range", (1, 100))),
                        name="belt_joints_efficiency",
                        violation_error_message="efficiency is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="belt_joints_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="belt_joints_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="CentreAllowance",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("section", models.CharField(max_length=60, verbose_name="Section")),
                ("length_from", models.FloatField()),
                ("length_to", models.FloatField(blank=True, null=True)),
                ("installation", models.FloatField()),
                ("take_up", models.FloatField(blank=True, null=True)),
                ("take_up_share", models.FloatField(blank=True, null=True)),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("section", "length_from"), name="v_belt_allowances_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("section", ""), _negated=True),
                        name="v_belt_allowances_section",
                        violation_error_message="section may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("length_from__range", (1e-09, 1000000000.0))),
                        name="v_belt_allowances_length_from",
                        violation_error_message="length_from is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("length_to__range", (1e-09, 1000000000.0))),
                        name="v_belt_allowances_length_to",
                        violation_error_message="length_to is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("installation__range", (1e-09, 1000000000.0))),
                        name="v_belt_allowances_installation",
                        violation_error_message="installation is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("take_up__range", (1e-09, 1000000000.0))),
                        name="v_belt_allowances_take_up",
                        violation_error_message="take_up is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("take_up_share__range", (0.1, 10))),
                        name="v_belt_allowances_take_up_share",
                        violation_error_message="take_up_share is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="v_belt_allowances_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="v_belt_allowances_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("length_from__lte", models.F("length_to"))),
                        name="v_belt_allowances_length_from_order",
                        violation_error_message="length_from is more than length_to.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="ChainBandedFactor",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                (
                    "factor",
                    models.CharField(
                        choices=[
                            ("K_3", "PSG centre distance factor"),
                            ("K_4", "PSG position factor"),
                            ("K_6", "PSG hours factor"),
                            ("k_s", "DDHB service factor"),
                        ],
                        max_length=60,
                        verbose_name="Factor",
                    ),
                ),
                ("up_to", models.FloatField()),
                ("value", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("factor", "up_to"), name="chain_banded_factors_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("factor__in", ["K_3", "K_4", "K_6", "k_s"])),
                        name="chain_banded_factors_factor",
                        violation_error_message="factor is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("up_to__range", (1e-09, 1000000000.0))),
                        name="chain_banded_factors_up_to",
                        violation_error_message="up_to is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("value__range", (0.1, 10))),
                        name="chain_banded_factors_value",
                        violation_error_message="value is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="chain_banded_factors_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="chain_banded_factors_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="ChainBearingPressure",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("pitch_from", models.FloatField()),
                ("pitch_to", models.FloatField()),
                ("speed", models.FloatField()),
                ("pressure", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("pitch_from", "speed"), name="chain_bearing_pressures_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("pitch_from__range", (1e-09, 1000000000.0))),
                        name="chain_bearing_pressures_pitch_from",
                        violation_error_message="pitch_from is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("pitch_to__range", (1e-09, 1000000000.0))),
                        name="chain_bearing_pressures_pitch_to",
                        violation_error_message="pitch_to is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("speed__range", (1e-09, 1000000000.0))),
                        name="chain_bearing_pressures_speed",
                        violation_error_message="speed is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("pressure__range", (1e-09, 1000000000.0))),
                        name="chain_bearing_pressures_pressure",
                        violation_error_message="pressure is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="chain_bearing_pressures_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="chain_bearing_pressures_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("pitch_from__lte", models.F("pitch_to"))),
                        name="chain_bearing_pressures_pitch_from_order",
                        violation_error_message="pitch_from is more than pitch_to.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="ChainConditionFactor",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                (
                    "factor",
                    models.CharField(
                        choices=[
                            ("K_1", "PSG load factor"),
                            ("K_2", "PSG adjustment factor"),
                            ("K_5", "PSG lubrication factor"),
                            ("k_l", "DDHB load factor"),
                            ("k_s", "DDHB service factor, over 16 hours"),
                        ],
                        max_length=60,
                        verbose_name="Factor",
                    ),
                ),
                (
                    "condition",
                    models.CharField(
                        choices=[
                            ("smooth", "Smooth"),
                            ("moderate-shock", "Moderate shock"),
                            ("heavy-shock", "Heavy shock"),
                            ("compressor", "Piston compressor"),
                            ("adjustable", "Adjustable"),
                            ("idler", "Idler sprocket"),
                            ("fixed", "Fixed centres"),
                            ("continuous", "Bath or forced"),
                            ("drop", "Drip"),
                            ("periodic", "Now and then"),
                        ],
                        max_length=60,
                        verbose_name="Condition",
                    ),
                ),
                ("value", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("factor", "condition"), name="chain_condition_factors_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("factor__in", ["K_1", "K_2", "K_5", "k_l", "k_s"])),
                        name="chain_condition_factors_factor",
                        violation_error_message="factor is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            (
                                "condition__in",
                                [
                                    "smooth",
                                    "moderate-shock",
                                    "heavy-shock",
                                    "compressor",
                                    "adjustable",
                                    "idler",
                                    "fixed",
                                    "continuous",
                                    "drop",
                                    "periodic",
                                ],
                            )
                        ),
                        name="chain_condition_factors_condition",
                        violation_error_message="condition is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("value__range", (0.1, 10))),
                        name="chain_condition_factors_value",
                        violation_error_message="value is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="chain_condition_factors_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="chain_condition_factors_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="ChainSafetyFactor",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                (
                    "book",
                    models.CharField(
                        choices=[("psg", "PSG"), ("ddhb", "DDHB")],
                        max_length=60,
                        verbose_name="Handbook",
                    ),
                ),
                ("pitch_from", models.FloatField()),
                ("pitch_to", models.FloatField()),
                ("speed", models.FloatField()),
                ("safety_factor", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("book", "pitch_from", "speed"), name="chain_safety_factors_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("book__in", ["psg", "ddhb"])),
                        name="chain_safety_factors_book",
                        violation_error_message="book is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("pitch_from__range", (1e-09, 1000000000.0))),
                        name="chain_safety_factors_pitch_from",
                        violation_error_message="pitch_from is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("pitch_to__range", (1e-09, 1000000000.0))),
                        name="chain_safety_factors_pitch_to",
                        violation_error_message="pitch_to is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("speed__range", (1e-09, 1000000000.0))),
                        name="chain_safety_factors_speed",
                        violation_error_message="speed is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("safety_factor__range", (1, 100))),
                        name="chain_safety_factors_safety_factor",
                        violation_error_message="safety_factor is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="chain_safety_factors_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="chain_safety_factors_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("pitch_from__lte", models.F("pitch_to"))),
                        name="chain_safety_factors_pitch_from_order",
                        violation_error_message="pitch_from is more than pitch_to.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="Change",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("table", models.CharField(db_index=True, max_length=60)),
                ("who", models.TextField()),
                ("when", models.DateTimeField(default=django.utils.timezone.now)),
                ("why", models.TextField()),
                (
                    "route",
                    models.CharField(
                        choices=[
                            ("page", "On the handbook's pages"),
                            ("admin", "In the admin"),
                            ("import", "Imported in the browser"),
                            ("command", "Imported by command"),
                            ("upgrade", "By an upgrade"),
                        ],
                        max_length=10,
                    ),
                ),
                (
                    "undoes",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="undone_by",
                        to="handbook_tables.change",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="CottonRope",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("stocked", models.BooleanField(default=True, verbose_name="Stocked")),
                ("diameter", models.FloatField()),
                ("mass_per_length", models.FloatField()),
                ("working_tension", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("diameter",), name="cotton_driving_ropes_key"),
                    models.CheckConstraint(
                        condition=models.Q(("diameter__range", (1e-09, 1000000000.0))),
                        name="cotton_driving_ropes_diameter",
                        violation_error_message="diameter is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("mass_per_length__range", (1e-09, 1000000000.0))),
                        name="cotton_driving_ropes_mass_per_length",
                        violation_error_message="mass_per_length is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("working_tension__range", (1e-09, 1000000000.0))),
                        name="cotton_driving_ropes_working_tension",
                        violation_error_message="working_tension is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="cotton_driving_ropes_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="cotton_driving_ropes_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="CraneDuty",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                (
                    "basis",
                    models.CharField(
                        choices=[("daily", "Hours a day"), ("total", "Hours in its life")],
                        max_length=60,
                        verbose_name="Hours counted",
                    ),
                ),
                (
                    "load_spectrum",
                    models.CharField(
                        choices=[
                            ("light", "Light"),
                            ("medium", "Medium"),
                            ("heavy", "Heavy"),
                            ("very-heavy", "Very heavy"),
                        ],
                        max_length=60,
                        verbose_name="Load spectrum",
                    ),
                ),
                ("up_to_hours", models.FloatField()),
                ("group", models.CharField(max_length=60, verbose_name="Group")),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("basis", "load_spectrum", "up_to_hours"), name="crane_duties_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("basis__in", ["daily", "total"])),
                        name="crane_duties_basis",
                        violation_error_message="basis is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("load_spectrum__in", ["light", "medium", "heavy", "very-heavy"])
                        ),
                        name="crane_duties_load_spectrum",
                        violation_error_message="load_spectrum is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("up_to_hours__range", (1e-09, 1000000000.0))),
                        name="crane_duties_up_to_hours",
                        violation_error_message="up_to_hours is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("group", ""), _negated=True),
                        name="crane_duties_group",
                        violation_error_message="group may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="crane_duties_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="crane_duties_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="CraneRopeSize",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("stocked", models.BooleanField(default=True, verbose_name="Stocked")),
                ("diameter", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("diameter",), name="crane_rope_sizes_key"),
                    models.CheckConstraint(
                        condition=models.Q(("diameter__range", (1e-09, 1000000000.0))),
                        name="crane_rope_sizes_diameter",
                        violation_error_message="diameter is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="crane_rope_sizes_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="crane_rope_sizes_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="Crown",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("up_to_diameter", models.FloatField()),
                ("up_to_face", models.FloatField()),
                ("crown", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("up_to_diameter", "up_to_face"), name="flat_pulley_crowns_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("up_to_diameter__range", (1e-09, 1000000000.0))),
                        name="flat_pulley_crowns_up_to_diameter",
                        violation_error_message="up_to_diameter is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("up_to_face__range", (1e-09, 1000000000.0))),
                        name="flat_pulley_crowns_up_to_face",
                        violation_error_message="up_to_face is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("crown__range", (1e-09, 1000000000.0))),
                        name="flat_pulley_crowns_crown",
                        violation_error_message="crown is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="flat_pulley_crowns_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="flat_pulley_crowns_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="DepthFactor",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("depth_over", models.FloatField()),
                ("depth_up_to", models.FloatField(blank=True, null=True)),
                ("safety_factor", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("depth_over",), name="wire_rope_depth_factors_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("depth_over__range", (0, 1000000000.0))),
                        name="wire_rope_depth_factors_depth_over",
                        violation_error_message="depth_over is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("depth_up_to__range", (1e-09, 1000000000.0))),
                        name="wire_rope_depth_factors_depth_up_to",
                        violation_error_message="depth_up_to is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("safety_factor__range", (1, 50))),
                        name="wire_rope_depth_factors_safety_factor",
                        violation_error_message="safety_factor is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="wire_rope_depth_factors_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="wire_rope_depth_factors_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("depth_over__lte", models.F("depth_up_to"))),
                        name="wire_rope_depth_factors_depth_over_order",
                        violation_error_message="depth_over is more than depth_up_to.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="DoublePitchChain",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("number", models.CharField(max_length=60, verbose_name="Number")),
                ("chain", models.CharField(max_length=60, verbose_name="Base chain")),
                ("pitch", models.FloatField()),
                ("mass_per_length", models.FloatField()),
                ("breaking_load", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("number",), name="double_pitch_chains_key"),
                    models.CheckConstraint(
                        condition=models.Q(("number", ""), _negated=True),
                        name="double_pitch_chains_number",
                        violation_error_message="number may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("chain", ""), _negated=True),
                        name="double_pitch_chains_chain",
                        violation_error_message="chain may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("pitch__range", (1, 500))),
                        name="double_pitch_chains_pitch",
                        violation_error_message="pitch is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("mass_per_length__range", (1e-09, 1000000000.0))),
                        name="double_pitch_chains_mass_per_length",
                        violation_error_message="mass_per_length is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("breaking_load__range", (1e-09, 1000000000.0))),
                        name="double_pitch_chains_breaking_load",
                        violation_error_message="breaking_load is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="double_pitch_chains_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="double_pitch_chains_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="DrivenMachine",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("machine", models.CharField(max_length=60, verbose_name="Machine")),
                (
                    "duty",
                    models.CharField(
                        choices=[
                            ("light", "Light"),
                            ("medium", "Medium"),
                            ("heavy", "Heavy"),
                            ("extra-heavy", "Extra heavy"),
                        ],
                        max_length=60,
                        verbose_name="Duty",
                    ),
                ),
                (
                    "description",
                    models.CharField(blank=True, max_length=400, verbose_name="Description"),
                ),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("machine",), name="driven_machines_key"),
                    models.CheckConstraint(
                        condition=models.Q(("machine", ""), _negated=True),
                        name="driven_machines_machine",
                        violation_error_message="machine may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("duty__in", ["light", "medium", "heavy", "extra-heavy"])
                        ),
                        name="driven_machines_duty",
                        violation_error_message="duty is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="driven_machines_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="driven_machines_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="DriveRange",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                (
                    "drive",
                    models.CharField(
                        help_text="The name in its calculator's address, such as flat-belt.",
                        max_length=60,
                        verbose_name="Drive",
                    ),
                ),
                ("efficiency_from", models.FloatField()),
                ("efficiency_to", models.FloatField()),
                ("speed_from", models.FloatField()),
                ("speed_to", models.FloatField()),
                ("top_speed", models.FloatField()),
                ("usual_ratio", models.FloatField()),
                ("top_ratio", models.FloatField()),
                ("centres_from", models.FloatField()),
                ("centres_to", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("drive",), name="drive_comparison_key"),
                    models.CheckConstraint(
                        condition=models.Q(("drive", ""), _negated=True),
                        name="drive_comparison_drive",
                        violation_error_message="drive may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("efficiency_from__range", (1, 100))),
                        name="drive_comparison_efficiency_from",
                        violation_error_message="efficiency_from is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("efficiency_to__range", (1, 100))),
                        name="drive_comparison_efficiency_to",
                        violation_error_message="efficiency_to is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("speed_from__range", (1e-09, 1000000000.0))),
                        name="drive_comparison_speed_from",
                        violation_error_message="speed_from is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("speed_to__range", (1e-09, 1000000000.0))),
                        name="drive_comparison_speed_to",
                        violation_error_message="speed_to is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("top_speed__range", (1e-09, 1000000000.0))),
                        name="drive_comparison_top_speed",
                        violation_error_message="top_speed is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("usual_ratio__range", (1, 100))),
                        name="drive_comparison_usual_ratio",
                        violation_error_message="usual_ratio is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("top_ratio__range", (1, 100))),
                        name="drive_comparison_top_ratio",
                        violation_error_message="top_ratio is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("centres_from__range", (1e-09, 1000000000.0))),
                        name="drive_comparison_centres_from",
                        violation_error_message="centres_from is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("centres_to__range", (1e-09, 1000000000.0))),
                        name="drive_comparison_centres_to",
                        violation_error_message="centres_to is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="drive_comparison_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="drive_comparison_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("efficiency_from__lte", models.F("efficiency_to"))),
                        name="drive_comparison_efficiency_from_order",
                        violation_error_message="efficiency_from is more than efficiency_to.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("speed_from__lte", models.F("speed_to"))),
                        name="drive_comparison_speed_from_order",
                        violation_error_message="speed_from is more than speed_to.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("speed_to__lte", models.F("top_speed"))),
                        name="drive_comparison_speed_to_order",
                        violation_error_message="speed_to is more than top_speed.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("usual_ratio__lte", models.F("top_ratio"))),
                        name="drive_comparison_usual_ratio_order",
                        violation_error_message="usual_ratio is more than top_ratio.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("centres_from__lte", models.F("centres_to"))),
                        name="drive_comparison_centres_from_order",
                        violation_error_message="centres_from is more than centres_to.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="DrivingRopeMaterial",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                (
                    "material",
                    models.CharField(
                        choices=[("manila", "Manila"), ("hemp", "Hemp"), ("cotton", "Cotton")],
                        max_length=60,
                        verbose_name="Material",
                    ),
                ),
                ("friction", models.FloatField()),
                ("least_ratio", models.FloatField()),
                ("safety_factor", models.FloatField(blank=True, null=True)),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("material",), name="driving_rope_materials_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("material__in", ["manila", "hemp", "cotton"])),
                        name="driving_rope_materials_material",
                        violation_error_message="material is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("friction__range", (0.01, 2))),
                        name="driving_rope_materials_friction",
                        violation_error_message="friction is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("least_ratio__range", (1, 1000))),
                        name="driving_rope_materials_least_ratio",
                        violation_error_message="least_ratio is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("safety_factor__range", (1, 1000))),
                        name="driving_rope_materials_safety_factor",
                        violation_error_message="safety_factor is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="driving_rope_materials_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="driving_rope_materials_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="EndFastening",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("fastening", models.CharField(max_length=60, verbose_name="Fastening")),
                (
                    "description",
                    models.CharField(blank=True, max_length=400, verbose_name="Description"),
                ),
                ("efficiency", models.FloatField()),
                ("up_to_diameter", models.FloatField(blank=True, null=True)),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("fastening",), name="wire_rope_fastenings_key"),
                    models.CheckConstraint(
                        condition=models.Q(("fastening", ""), _negated=True),
                        name="wire_rope_fastenings_fastening",
                        violation_error_message="fastening may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("efficiency__range", (10, 100))),
                        name="wire_rope_fastenings_efficiency",
                        violation_error_message="efficiency is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("up_to_diameter__range", (1e-09, 1000000000.0))),
                        name="wire_rope_fastenings_up_to_diameter",
                        violation_error_message="up_to_diameter is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="wire_rope_fastenings_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="wire_rope_fastenings_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="FaceAllowance",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("up_to_width", models.FloatField()),
                ("allowance", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("up_to_width",), name="flat_pulley_face_allowances_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("up_to_width__range", (1e-09, 1000000000.0))),
                        name="flat_pulley_face_allowances_up_to_width",
                        violation_error_message="up_to_width is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("allowance__range", (1e-09, 1000000000.0))),
                        name="flat_pulley_face_allowances_allowance",
                        violation_error_message="allowance is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="flat_pulley_face_allowances_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="flat_pulley_face_allowances_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="FibreLiftingFactor",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                (
                    "material",
                    models.CharField(
                        choices=[("manila", "Manila"), ("hemp", "Hemp")],
                        max_length=60,
                        verbose_name="Material",
                    ),
                ),
                ("least_factor", models.FloatField()),
                ("safety_factor", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("material",), name="fibre_rope_lifting_factors_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("material__in", ["manila", "hemp"])),
                        name="fibre_rope_lifting_factors_material",
                        violation_error_message="material is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("least_factor__range", (1, 50))),
                        name="fibre_rope_lifting_factors_least_factor",
                        violation_error_message="least_factor is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("safety_factor__range", (1, 50))),
                        name="fibre_rope_lifting_factors_safety_factor",
                        violation_error_message="safety_factor is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="fibre_rope_lifting_factors_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="fibre_rope_lifting_factors_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("least_factor__lte", models.F("safety_factor"))),
                        name="fibre_rope_lifting_factors_least_factor_order",
                        violation_error_message="least_factor is more than safety_factor.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="FibreRopeStrength",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("stocked", models.BooleanField(default=True, verbose_name="Stocked")),
                (
                    "material",
                    models.CharField(
                        choices=[("manila", "Manila"), ("hemp", "Hemp")],
                        max_length=60,
                        verbose_name="Material",
                    ),
                ),
                ("diameter", models.FloatField()),
                (
                    "trade_size",
                    models.CharField(blank=True, max_length=400, verbose_name="Trade size"),
                ),
                ("breaking_load", models.FloatField()),
                ("mass_per_length", models.FloatField(blank=True, null=True)),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("material", "diameter"), name="fibre_rope_strengths_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("material__in", ["manila", "hemp"])),
                        name="fibre_rope_strengths_material",
                        violation_error_message="material is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("diameter__range", (1e-09, 1000000000.0))),
                        name="fibre_rope_strengths_diameter",
                        violation_error_message="diameter is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("breaking_load__range", (1e-09, 1000000000.0))),
                        name="fibre_rope_strengths_breaking_load",
                        violation_error_message="breaking_load is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("mass_per_length__range", (1e-09, 1000000000.0))),
                        name="fibre_rope_strengths_mass_per_length",
                        violation_error_message="mass_per_length is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="fibre_rope_strengths_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="fibre_rope_strengths_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="FlatFace",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("stocked", models.BooleanField(default=True, verbose_name="Stocked")),
                ("face_width", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("face_width",), name="flat_pulley_faces_key"),
                    models.CheckConstraint(
                        condition=models.Q(("face_width__range", (1e-09, 1000000000.0))),
                        name="flat_pulley_faces_face_width",
                        violation_error_message="face_width is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="flat_pulley_faces_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="flat_pulley_faces_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="FlatFriction",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("material", models.CharField(max_length=60, verbose_name="Material")),
                (
                    "surface",
                    models.CharField(
                        choices=[
                            ("iron", "Iron or steel"),
                            ("wet-iron", "Iron or steel, wet"),
                            ("greasy-iron", "Iron or steel, greasy"),
                            ("wood", "Wood"),
                            ("paper", "Compressed paper"),
                            ("leather", "Leather facing"),
                            ("rubber", "Rubber facing"),
                        ],
                        max_length=60,
                        verbose_name="Pulley surface",
                    ),
                ),
                ("friction", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("material", "surface"), name="flat_belt_frictions_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("material", ""), _negated=True),
                        name="flat_belt_frictions_material",
                        violation_error_message="material may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            (
                                "surface__in",
                                [
                                    "iron",
                                    "wet-iron",
                                    "greasy-iron",
                                    "wood",
                                    "paper",
                                    "leather",
                                    "rubber",
                                ],
                            )
                        ),
                        name="flat_belt_frictions_surface",
                        violation_error_message="surface is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("friction__range", (0.01, 2))),
                        name="flat_belt_frictions_friction",
                        violation_error_message="friction is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="flat_belt_frictions_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="flat_belt_frictions_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="FlatLoadFactor",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("load_type", models.CharField(max_length=60, verbose_name="Kind of load")),
                (
                    "description",
                    models.CharField(blank=True, max_length=400, verbose_name="Machines"),
                ),
                ("service_factor", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("load_type",), name="flat_belt_load_factors_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("load_type", ""), _negated=True),
                        name="flat_belt_load_factors_load_type",
                        violation_error_message="load_type may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("service_factor__range", (0.1, 10))),
                        name="flat_belt_load_factors_service_factor",
                        violation_error_message="service_factor is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="flat_belt_load_factors_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="flat_belt_load_factors_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="FlatMaterial",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("material", models.CharField(max_length=60, verbose_name="Material")),
                (
                    "description",
                    models.CharField(blank=True, max_length=400, verbose_name="Description"),
                ),
                ("density", models.FloatField()),
                ("allowable_stress", models.FloatField(blank=True, null=True)),
                ("max_temperature", models.FloatField(blank=True, null=True)),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("material",), name="flat_belt_materials_key"),
                    models.CheckConstraint(
                        condition=models.Q(("material", ""), _negated=True),
                        name="flat_belt_materials_material",
                        violation_error_message="material may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("density__range", (1e-09, 1000000000.0))),
                        name="flat_belt_materials_density",
                        violation_error_message="density is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("allowable_stress__range", (1e-09, 1000000000.0))),
                        name="flat_belt_materials_allowable_stress",
                        violation_error_message="allowable_stress is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("max_temperature__range", (1e-09, 1000000000.0))),
                        name="flat_belt_materials_max_temperature",
                        violation_error_message="max_temperature is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="flat_belt_materials_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="flat_belt_materials_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="FlatPulley",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("stocked", models.BooleanField(default=True, verbose_name="Stocked")),
                ("diameter", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("diameter",), name="flat_pulleys_key"),
                    models.CheckConstraint(
                        condition=models.Q(("diameter__range", (1e-09, 1000000000.0))),
                        name="flat_pulleys_diameter",
                        violation_error_message="diameter is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="flat_pulleys_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="flat_pulleys_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="FlatThickness",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("stocked", models.BooleanField(default=True, verbose_name="Stocked")),
                ("thickness", models.FloatField()),
                ("least_width", models.FloatField()),
                ("greatest_width", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("thickness",), name="flat_belt_thicknesses_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("thickness__range", (1e-09, 1000000000.0))),
                        name="flat_belt_thicknesses_thickness",
                        violation_error_message="thickness is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("least_width__range", (1e-09, 1000000000.0))),
                        name="flat_belt_thicknesses_least_width",
                        violation_error_message="least_width is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("greatest_width__range", (1e-09, 1000000000.0))),
                        name="flat_belt_thicknesses_greatest_width",
                        violation_error_message="greatest_width is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="flat_belt_thicknesses_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="flat_belt_thicknesses_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("least_width__lte", models.F("greatest_width"))),
                        name="flat_belt_thicknesses_least_width_order",
                        violation_error_message="least_width is more than greatest_width.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="FlatWidth",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("stocked", models.BooleanField(default=True, verbose_name="Stocked")),
                (
                    "series",
                    models.CharField(
                        choices=[("R20", "R20"), ("inch", "Inch-based")],
                        max_length=60,
                        verbose_name="Series",
                    ),
                ),
                ("width", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("series", "width"), name="flat_belt_widths_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("series__in", ["R20", "inch"])),
                        name="flat_belt_widths_series",
                        violation_error_message="series is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("width__range", (1e-09, 1000000000.0))),
                        name="flat_belt_widths_width",
                        violation_error_message="width is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="flat_belt_widths_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="flat_belt_widths_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="LubricationLimit",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("pitch", models.FloatField()),
                ("drip_speed", models.FloatField()),
                ("bath_speed", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("pitch",), name="chain_lubrication_key"),
                    models.CheckConstraint(
                        condition=models.Q(("pitch__range", (1e-09, 1000000000.0))),
                        name="chain_lubrication_pitch",
                        violation_error_message="pitch is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("drip_speed__range", (1e-09, 1000000000.0))),
                        name="chain_lubrication_drip_speed",
                        violation_error_message="drip_speed is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("bath_speed__range", (1e-09, 1000000000.0))),
                        name="chain_lubrication_bath_speed",
                        violation_error_message="bath_speed is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="chain_lubrication_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="chain_lubrication_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("drip_speed__lte", models.F("bath_speed"))),
                        name="chain_lubrication_drip_speed_order",
                        violation_error_message="drip_speed is more than bath_speed.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="MechanismGroup",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("group", models.CharField(max_length=60, verbose_name="Group")),
                ("single_layer_factor", models.FloatField()),
                ("multi_layer_factor", models.FloatField(blank=True, null=True)),
                ("drum_ratio", models.FloatField()),
                ("sheave_ratio", models.FloatField()),
                ("compensator_ratio", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("group",), name="crane_groups_key"),
                    models.CheckConstraint(
                        condition=models.Q(("group", ""), _negated=True),
                        name="crane_groups_group",
                        violation_error_message="group may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("single_layer_factor__range", (1, 50))),
                        name="crane_groups_single_layer_factor",
                        violation_error_message="single_layer_factor is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("multi_layer_factor__range", (1, 50))),
                        name="crane_groups_multi_layer_factor",
                        violation_error_message="multi_layer_factor is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("drum_ratio__range", (5, 500))),
                        name="crane_groups_drum_ratio",
                        violation_error_message="drum_ratio is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("sheave_ratio__range", (5, 500))),
                        name="crane_groups_sheave_ratio",
                        violation_error_message="sheave_ratio is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("compensator_ratio__range", (5, 500))),
                        name="crane_groups_compensator_ratio",
                        violation_error_message="compensator_ratio is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="crane_groups_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="crane_groups_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="MotorRating",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("stocked", models.BooleanField(default=True, verbose_name="Stocked")),
                (
                    "series",
                    models.CharField(
                        choices=[
                            ("iec", "IEC"),
                            ("indian", "IEC with Indian sizes"),
                            ("nema", "NEMA"),
                        ],
                        max_length=60,
                        verbose_name="Series",
                    ),
                ),
                ("power", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("series", "power"), name="motor_ratings_key"),
                    models.CheckConstraint(
                        condition=models.Q(("series__in", ["iec", "indian", "nema"])),
                        name="motor_ratings_series",
                        violation_error_message="series is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("power__range", (1e-09, 1000000000.0))),
                        name="motor_ratings_power",
                        violation_error_message="power is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="motor_ratings_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="motor_ratings_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="PolyamideBelt",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("stocked", models.BooleanField(default=True, verbose_name="Stocked")),
                ("grade", models.CharField(max_length=60, verbose_name="Grade")),
                ("thickness", models.FloatField()),
                ("min_diameter", models.FloatField()),
                ("tension_per_width", models.FloatField()),
                ("density", models.FloatField()),
                ("friction", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("grade",), name="polyamide_belts_key"),
                    models.CheckConstraint(
                        condition=models.Q(("grade", ""), _negated=True),
                        name="polyamide_belts_grade",
                        violation_error_message="grade may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("thickness__range", (1e-09, 1000000000.0))),
                        name="polyamide_belts_thickness",
                        violation_error_message="thickness is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("min_diameter__range", (1e-09, 1000000000.0))),
                        name="polyamide_belts_min_diameter",
                        violation_error_message="min_diameter is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("tension_per_width__range", (1e-09, 1000000000.0))),
                        name="polyamide_belts_tension_per_width",
                        violation_error_message="tension_per_width is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("density__range", (1e-09, 1000000000.0))),
                        name="polyamide_belts_density",
                        violation_error_message="density is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("friction__range", (0.01, 2))),
                        name="polyamide_belts_friction",
                        violation_error_message="friction is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="polyamide_belts_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="polyamide_belts_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="PolyamidePulleyFactor",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("grade", models.CharField(max_length=60, verbose_name="Grade")),
                ("diameter_from", models.FloatField()),
                ("factor", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("grade", "diameter_from"), name="polyamide_pulley_factors_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("grade", ""), _negated=True),
                        name="polyamide_pulley_factors_grade",
                        violation_error_message="grade may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("diameter_from__range", (1e-09, 1000000000.0))),
                        name="polyamide_pulley_factors_diameter_from",
                        violation_error_message="diameter_from is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("factor__range", (0.1, 1))),
                        name="polyamide_pulley_factors_factor",
                        violation_error_message="factor is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="polyamide_pulley_factors_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="polyamide_pulley_factors_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="PulleyCoefficient",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                (
                    "rope",
                    models.CharField(
                        choices=[
                            ("manila", "Manila rope"),
                            ("hemp", "Hemp rope"),
                            ("wire", "Wire rope"),
                            ("dry-chain", "Dry chain"),
                            ("greased-chain", "Greased chain"),
                        ],
                        max_length=60,
                        verbose_name="Rope",
                    ),
                ),
                (
                    "bearing",
                    models.CharField(
                        choices=[("plain", "Plain"), ("rolling", "Rolling")],
                        max_length=60,
                        verbose_name="Bearing",
                    ),
                ),
                ("coefficient", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("rope", "bearing"), name="pulley_coefficients_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("rope__in", ["manila", "hemp", "wire", "dry-chain", "greased-chain"])
                        ),
                        name="pulley_coefficients_rope",
                        violation_error_message="rope is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("bearing__in", ["plain", "rolling"])),
                        name="pulley_coefficients_bearing",
                        violation_error_message="bearing is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("coefficient__range", (1, 2))),
                        name="pulley_coefficients_coefficient",
                        violation_error_message="coefficient is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="pulley_coefficients_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="pulley_coefficients_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="RecommendedTeeth",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                (
                    "rule",
                    models.CharField(
                        choices=[
                            ("psg", "Roller, PSG"),
                            ("ddhb", "Roller, DDHB"),
                            ("silent", "Silent, DDHB"),
                        ],
                        max_length=60,
                        verbose_name="Chain and handbook",
                    ),
                ),
                ("up_to_ratio", models.FloatField()),
                ("teeth", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("rule", "up_to_ratio"), name="chain_teeth_key"),
                    models.CheckConstraint(
                        condition=models.Q(("rule__in", ["psg", "ddhb", "silent"])),
                        name="chain_teeth_rule",
                        violation_error_message="rule is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("up_to_ratio__range", (1, 100))),
                        name="chain_teeth_up_to_ratio",
                        violation_error_message="up_to_ratio is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("teeth__range", (9, 150))),
                        name="chain_teeth_teeth",
                        violation_error_message="teeth is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="chain_teeth_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="chain_teeth_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="RollerChain",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("stocked", models.BooleanField(default=True, verbose_name="Stocked")),
                ("chain", models.CharField(max_length=60, verbose_name="Chain")),
                (
                    "size",
                    models.CharField(
                        help_text="The ISO number without the strands.",
                        max_length=60,
                        verbose_name="Size",
                    ),
                ),
                (
                    "series",
                    models.CharField(
                        choices=[("A", "A (American)"), ("B", "B (European)")],
                        max_length=60,
                        verbose_name="Series",
                    ),
                ),
                (
                    "ansi_number",
                    models.CharField(blank=True, max_length=400, verbose_name="ANSI number"),
                ),
                ("strands", models.FloatField()),
                ("pitch", models.FloatField()),
                ("roller_diameter", models.FloatField()),
                ("inner_width", models.FloatField()),
                ("pin_diameter", models.FloatField()),
                ("transverse_pitch", models.FloatField(blank=True, null=True)),
                ("bearing_area", models.FloatField()),
                (
                    "area_estimated",
                    models.BooleanField(default=False, verbose_name="Area estimated from the pin"),
                ),
                ("mass_per_length", models.FloatField()),
                ("breaking_load", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("chain",), name="roller_chains_key"),
                    models.CheckConstraint(
                        condition=models.Q(("chain", ""), _negated=True),
                        name="roller_chains_chain",
                        violation_error_message="chain may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("size", ""), _negated=True),
                        name="roller_chains_size",
                        violation_error_message="size may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("series__in", ["A", "B"])),
                        name="roller_chains_series",
                        violation_error_message="series is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("strands__range", (1, 12))),
                        name="roller_chains_strands",
                        violation_error_message="strands is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("pitch__range", (1, 500))),
                        name="roller_chains_pitch",
                        violation_error_message="pitch is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("roller_diameter__range", (1e-09, 1000000000.0))),
                        name="roller_chains_roller_diameter",
                        violation_error_message="roller_diameter is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("inner_width__range", (1e-09, 1000000000.0))),
                        name="roller_chains_inner_width",
                        violation_error_message="inner_width is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("pin_diameter__range", (1e-09, 1000000000.0))),
                        name="roller_chains_pin_diameter",
                        violation_error_message="pin_diameter is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("transverse_pitch__range", (1e-09, 1000000000.0))),
                        name="roller_chains_transverse_pitch",
                        violation_error_message="transverse_pitch is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("bearing_area__range", (1e-09, 1000000000.0))),
                        name="roller_chains_bearing_area",
                        violation_error_message="bearing_area is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("mass_per_length__range", (1e-09, 1000000000.0))),
                        name="roller_chains_mass_per_length",
                        violation_error_message="mass_per_length is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("breaking_load__range", (1e-09, 1000000000.0))),
                        name="roller_chains_breaking_load",
                        violation_error_message="breaking_load is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="roller_chains_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="roller_chains_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="RolonChain",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("number", models.CharField(max_length=60, verbose_name="Rolon number")),
                ("chain", models.CharField(max_length=60, verbose_name="ISO chain")),
                ("bearing_area", models.FloatField()),
                ("mass_per_length", models.FloatField()),
                ("breaking_load", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("number",), name="rolon_chains_key"),
                    models.CheckConstraint(
                        condition=models.Q(("number", ""), _negated=True),
                        name="rolon_chains_number",
                        violation_error_message="number may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("chain", ""), _negated=True),
                        name="rolon_chains_chain",
                        violation_error_message="chain may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("bearing_area__range", (1e-09, 1000000000.0))),
                        name="rolon_chains_bearing_area",
                        violation_error_message="bearing_area is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("mass_per_length__range", (1e-09, 1000000000.0))),
                        name="rolon_chains_mass_per_length",
                        violation_error_message="mass_per_length is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("breaking_load__range", (1e-09, 1000000000.0))),
                        name="rolon_chains_breaking_load",
                        violation_error_message="breaking_load is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="rolon_chains_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="rolon_chains_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="RopeApplication",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("application", models.CharField(max_length=60, verbose_name="Application")),
                (
                    "description",
                    models.CharField(blank=True, max_length=400, verbose_name="Description"),
                ),
                ("safety_factor", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("application",), name="wire_rope_applications_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("application", ""), _negated=True),
                        name="wire_rope_applications_application",
                        violation_error_message="application may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("safety_factor__range", (1, 50))),
                        name="wire_rope_applications_safety_factor",
                        violation_error_message="safety_factor is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="wire_rope_applications_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="wire_rope_applications_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="RopeClass",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("rope_class", models.CharField(max_length=60, verbose_name="Class")),
                (
                    "core",
                    models.CharField(
                        choices=[
                            ("FC", "Fibre core"),
                            ("IWRC", "Wire rope core"),
                            ("WSC", "Wire strand core"),
                        ],
                        max_length=60,
                        verbose_name="Core",
                    ),
                ),
                (
                    "rotation_resistant",
                    models.BooleanField(default=False, verbose_name="Rotation-resistant"),
                ),
                ("breaking_factor", models.FloatField()),
                ("mass_factor", models.FloatField(blank=True, null=True)),
                ("type_factor", models.FloatField()),
                ("least_ratio", models.FloatField(blank=True, null=True)),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("rope_class", "core"), name="crane_rope_classes_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("rope_class", ""), _negated=True),
                        name="crane_rope_classes_rope_class",
                        violation_error_message="rope_class may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("core__in", ["FC", "IWRC", "WSC"])),
                        name="crane_rope_classes_core",
                        violation_error_message="core is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("breaking_factor__range", (0.001, 1))),
                        name="crane_rope_classes_breaking_factor",
                        violation_error_message="breaking_factor is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("mass_factor__range", (0.001, 1))),
                        name="crane_rope_classes_mass_factor",
                        violation_error_message="mass_factor is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("type_factor__range", (0.5, 2))),
                        name="crane_rope_classes_type_factor",
                        violation_error_message="type_factor is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("least_ratio__range", (5, 500))),
                        name="crane_rope_classes_least_ratio",
                        violation_error_message="least_ratio is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="crane_rope_classes_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="crane_rope_classes_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="RopeGrade",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("stocked", models.BooleanField(default=True, verbose_name="Stocked")),
                ("grade", models.FloatField()),
                (
                    "trade_name",
                    models.CharField(blank=True, max_length=400, verbose_name="Nearest US grade"),
                ),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("grade",), name="crane_rope_grades_key"),
                    models.CheckConstraint(
                        condition=models.Q(("grade__range", (1e-09, 1000000000.0))),
                        name="crane_rope_grades_grade",
                        violation_error_message="grade is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="crane_rope_grades_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="crane_rope_grades_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="RowChange",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("row_id", models.BigIntegerField(db_index=True)),
                ("before", models.JSONField(null=True)),
                ("after", models.JSONField(null=True)),
                (
                    "change",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="rows",
                        to="handbook_tables.change",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="SagCoefficient",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("up_to_inclination", models.FloatField()),
                ("coefficient", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("up_to_inclination",), name="chain_sag_coefficients_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("up_to_inclination__range", (0, 90))),
                        name="chain_sag_coefficients_up_to_inclination",
                        violation_error_message="up_to_inclination is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("coefficient__range", (0.1, 10))),
                        name="chain_sag_coefficients_coefficient",
                        violation_error_message="coefficient is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="chain_sag_coefficients_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="chain_sag_coefficients_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="SilentChain",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("stocked", models.BooleanField(default=True, verbose_name="Stocked")),
                ("chain", models.CharField(max_length=60, verbose_name="Chain")),
                ("pitch", models.FloatField()),
                ("width", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("chain",), name="silent_chains_key"),
                    models.CheckConstraint(
                        condition=models.Q(("chain", ""), _negated=True),
                        name="silent_chains_chain",
                        violation_error_message="chain may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("pitch__range", (1, 500))),
                        name="silent_chains_pitch",
                        violation_error_message="pitch is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("width__range", (1e-09, 1000000000.0))),
                        name="silent_chains_width",
                        violation_error_message="width is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="silent_chains_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="silent_chains_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="SmallDiameterFactor",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("ratio_from", models.FloatField()),
                ("factor", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("ratio_from",), name="v_belt_small_diameter_factors_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("ratio_from__range", (1, 100))),
                        name="v_belt_small_diameter_factors_ratio_from",
                        violation_error_message="ratio_from is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("factor__range", (0.1, 10))),
                        name="v_belt_small_diameter_factors_factor",
                        violation_error_message="factor is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="v_belt_small_diameter_factors_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="v_belt_small_diameter_factors_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="StrandFactor",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("strands", models.FloatField()),
                ("factor", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("strands",), name="chain_strand_factors_key"),
                    models.CheckConstraint(
                        condition=models.Q(("strands__range", (1, 12))),
                        name="chain_strand_factors_strands",
                        violation_error_message="strands is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("factor__range", (0.1, 12))),
                        name="chain_strand_factors_factor",
                        violation_error_message="factor is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="chain_strand_factors_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="chain_strand_factors_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="TimingLeastTeeth",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("section", models.CharField(max_length=60, verbose_name="Section")),
                ("speed_from", models.FloatField()),
                ("speed_below", models.FloatField()),
                ("min_teeth", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("section", "speed_from"), name="timing_least_teeth_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("section", ""), _negated=True),
                        name="timing_least_teeth_section",
                        violation_error_message="section may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("speed_from__range", (0, 1000000000.0))),
                        name="timing_least_teeth_speed_from",
                        violation_error_message="speed_from is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("speed_below__range", (1e-09, 1000000000.0))),
                        name="timing_least_teeth_speed_below",
                        violation_error_message="speed_below is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("min_teeth__range", (5, 1000))),
                        name="timing_least_teeth_min_teeth",
                        violation_error_message="min_teeth is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="timing_least_teeth_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="timing_least_teeth_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("speed_from__lte", models.F("speed_below"))),
                        name="timing_least_teeth_speed_from_order",
                        violation_error_message="speed_from is more than speed_below.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="TimingLength",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("stocked", models.BooleanField(default=True, verbose_name="Stocked")),
                ("section", models.CharField(max_length=60, verbose_name="Section")),
                ("teeth", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("section", "teeth"), name="timing_belt_lengths_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("section", ""), _negated=True),
                        name="timing_belt_lengths_section",
                        violation_error_message="section may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("teeth__range", (10, 10000))),
                        name="timing_belt_lengths_teeth",
                        violation_error_message="teeth is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="timing_belt_lengths_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="timing_belt_lengths_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="TimingMeshFactor",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("teeth_in_mesh", models.FloatField()),
                ("factor", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("teeth_in_mesh",), name="timing_mesh_factors_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("teeth_in_mesh__range", (1, 100))),
                        name="timing_mesh_factors_teeth_in_mesh",
                        violation_error_message="teeth_in_mesh is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("factor__range", (0.01, 1))),
                        name="timing_mesh_factors_factor",
                        violation_error_message="factor is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="timing_mesh_factors_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="timing_mesh_factors_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="TimingPulley",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("stocked", models.BooleanField(default=True, verbose_name="Stocked")),
                ("section", models.CharField(max_length=60, verbose_name="Section")),
                ("teeth", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("section", "teeth"), name="timing_pulleys_key"),
                    models.CheckConstraint(
                        condition=models.Q(("section", ""), _negated=True),
                        name="timing_pulleys_section",
                        violation_error_message="section may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("teeth__range", (5, 1000))),
                        name="timing_pulleys_teeth",
                        violation_error_message="teeth is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="timing_pulleys_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="timing_pulleys_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="TimingSection",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("stocked", models.BooleanField(default=True, verbose_name="Stocked")),
                ("section", models.CharField(max_length=60, verbose_name="Section")),
                ("pitch", models.FloatField()),
                ("reference_width", models.FloatField()),
                ("allowable_tension", models.FloatField()),
                ("mass_per_length", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("section",), name="timing_belt_sections_key"),
                    models.CheckConstraint(
                        condition=models.Q(("section", ""), _negated=True),
                        name="timing_belt_sections_section",
                        violation_error_message="section may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("pitch__range", (1, 100))),
                        name="timing_belt_sections_pitch",
                        violation_error_message="pitch is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("reference_width__range", (1, 1000))),
                        name="timing_belt_sections_reference_width",
                        violation_error_message="reference_width is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("allowable_tension__range", (1, 1000000.0))),
                        name="timing_belt_sections_allowable_tension",
                        violation_error_message="allowable_tension is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("mass_per_length__range", (0.001, 20))),
                        name="timing_belt_sections_mass_per_length",
                        violation_error_message="mass_per_length is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="timing_belt_sections_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="timing_belt_sections_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="TimingSpeedLimit",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("section", models.CharField(max_length=60, verbose_name="Section")),
                ("max_speed", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("section",), name="timing_belt_speeds_key"),
                    models.CheckConstraint(
                        condition=models.Q(("section", ""), _negated=True),
                        name="timing_belt_speeds_section",
                        violation_error_message="section may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("max_speed__range", (1, 200))),
                        name="timing_belt_speeds_max_speed",
                        violation_error_message="max_speed is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="timing_belt_speeds_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="timing_belt_speeds_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="TimingWidth",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("stocked", models.BooleanField(default=True, verbose_name="Stocked")),
                ("section", models.CharField(max_length=60, verbose_name="Section")),
                ("width", models.FloatField()),
                ("code", models.CharField(max_length=60, verbose_name="Width code")),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("section", "width"), name="timing_belt_widths_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("section", ""), _negated=True),
                        name="timing_belt_widths_section",
                        violation_error_message="section may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("width__range", (1, 1000))),
                        name="timing_belt_widths_width",
                        violation_error_message="width is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("code", ""), _negated=True),
                        name="timing_belt_widths_code",
                        violation_error_message="code may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="timing_belt_widths_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="timing_belt_widths_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="VBeltDiameterCap",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("section", models.CharField(max_length=60, verbose_name="Section")),
                ("max_equivalent_diameter", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("section",), name="v_belt_diameter_caps_key"),
                    models.CheckConstraint(
                        condition=models.Q(("section", ""), _negated=True),
                        name="v_belt_diameter_caps_section",
                        violation_error_message="section may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("max_equivalent_diameter__range", (1e-09, 1000000000.0))
                        ),
                        name="v_belt_diameter_caps_max_equivalent_diameter",
                        violation_error_message="max_equivalent_diameter is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="v_belt_diameter_caps_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="v_belt_diameter_caps_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="VBeltLength",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("stocked", models.BooleanField(default=True, verbose_name="Stocked")),
                ("section", models.CharField(max_length=60, verbose_name="Section")),
                ("pitch_length", models.FloatField()),
                ("nominal_length", models.FloatField()),
                ("length_factor", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("section", "pitch_length"), name="v_belt_lengths_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("section", ""), _negated=True),
                        name="v_belt_lengths_section",
                        violation_error_message="section may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("pitch_length__range", (1e-09, 1000000000.0))),
                        name="v_belt_lengths_pitch_length",
                        violation_error_message="pitch_length is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("nominal_length__range", (1e-09, 1000000000.0))),
                        name="v_belt_lengths_nominal_length",
                        violation_error_message="nominal_length is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("length_factor__range", (0.1, 10))),
                        name="v_belt_lengths_length_factor",
                        violation_error_message="length_factor is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="v_belt_lengths_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="v_belt_lengths_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="VBeltRating",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("section", models.CharField(max_length=60, verbose_name="Section")),
                ("k1", models.FloatField()),
                ("k2", models.FloatField()),
                ("k3", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("section",), name="v_belt_ratings_key"),
                    models.CheckConstraint(
                        condition=models.Q(("section", ""), _negated=True),
                        name="v_belt_ratings_section",
                        violation_error_message="section may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("k1__range", (1e-09, 1000000000.0))),
                        name="v_belt_ratings_k1",
                        violation_error_message="k1 is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("k2__range", (1e-09, 1000000000.0))),
                        name="v_belt_ratings_k2",
                        violation_error_message="k2 is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("k3__range", (1e-09, 1000000000.0))),
                        name="v_belt_ratings_k3",
                        violation_error_message="k3 is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="v_belt_ratings_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="v_belt_ratings_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="VBeltSection",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("stocked", models.BooleanField(default=True, verbose_name="Stocked")),
                ("section", models.CharField(max_length=60, verbose_name="Section")),
                (
                    "kind",
                    models.CharField(
                        choices=[("classical", "Classical"), ("wedge", "Wedge")],
                        max_length=60,
                        verbose_name="Kind",
                    ),
                ),
                ("top_width", models.FloatField()),
                ("pitch_width", models.FloatField()),
                ("height", models.FloatField()),
                ("mass_per_length", models.FloatField()),
                ("min_diameter", models.FloatField()),
                ("deflection_add_on", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("section",), name="v_belt_sections_key"),
                    models.CheckConstraint(
                        condition=models.Q(("section", ""), _negated=True),
                        name="v_belt_sections_section",
                        violation_error_message="section may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("kind__in", ["classical", "wedge"])),
                        name="v_belt_sections_kind",
                        violation_error_message="kind is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("top_width__range", (1e-09, 1000000000.0))),
                        name="v_belt_sections_top_width",
                        violation_error_message="top_width is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("pitch_width__range", (1e-09, 1000000000.0))),
                        name="v_belt_sections_pitch_width",
                        violation_error_message="pitch_width is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("height__range", (1e-09, 1000000000.0))),
                        name="v_belt_sections_height",
                        violation_error_message="height is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("mass_per_length__range", (1e-09, 1000000000.0))),
                        name="v_belt_sections_mass_per_length",
                        violation_error_message="mass_per_length is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("min_diameter__range", (1e-09, 1000000000.0))),
                        name="v_belt_sections_min_diameter",
                        violation_error_message="min_diameter is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("deflection_add_on__range", (0, 1000000000.0))),
                        name="v_belt_sections_deflection_add_on",
                        violation_error_message="deflection_add_on is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="v_belt_sections_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="v_belt_sections_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="VBeltServiceFactor",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                (
                    "duty",
                    models.CharField(
                        choices=[
                            ("light", "Light"),
                            ("medium", "Medium"),
                            ("heavy", "Heavy"),
                            ("extra-heavy", "Extra heavy"),
                        ],
                        max_length=60,
                        verbose_name="Duty",
                    ),
                ),
                (
                    "driver_type",
                    models.CharField(
                        choices=[
                            ("normal-torque", "Normal torque"),
                            ("high-torque", "High torque"),
                        ],
                        max_length=60,
                        verbose_name="Driver",
                    ),
                ),
                ("up_to_hours", models.FloatField()),
                ("service_factor", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("duty", "driver_type", "up_to_hours"),
                        name="v_belt_service_factors_key",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("duty__in", ["light", "medium", "heavy", "extra-heavy"])
                        ),
                        name="v_belt_service_factors_duty",
                        violation_error_message="duty is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("driver_type__in", ["normal-torque", "high-torque"])),
                        name="v_belt_service_factors_driver_type",
                        violation_error_message="driver_type is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("up_to_hours__range", (1, 24))),
                        name="v_belt_service_factors_up_to_hours",
                        violation_error_message="up_to_hours is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("service_factor__range", (0.1, 10))),
                        name="v_belt_service_factors_service_factor",
                        violation_error_message="service_factor is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="v_belt_service_factors_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="v_belt_service_factors_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="VGroove",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("section", models.CharField(max_length=60, verbose_name="Section")),
                ("pitch_width", models.FloatField()),
                ("height_above_pitch", models.FloatField()),
                ("depth_below_pitch", models.FloatField()),
                ("spacing", models.FloatField()),
                ("edge_distance", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("section",), name="v_grooves_key"),
                    models.CheckConstraint(
                        condition=models.Q(("section", ""), _negated=True),
                        name="v_grooves_section",
                        violation_error_message="section may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("pitch_width__range", (1e-09, 1000000000.0))),
                        name="v_grooves_pitch_width",
                        violation_error_message="pitch_width is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("height_above_pitch__range", (1e-09, 1000000000.0))),
                        name="v_grooves_height_above_pitch",
                        violation_error_message="height_above_pitch is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("depth_below_pitch__range", (1e-09, 1000000000.0))),
                        name="v_grooves_depth_below_pitch",
                        violation_error_message="depth_below_pitch is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("spacing__range", (1e-09, 1000000000.0))),
                        name="v_grooves_spacing",
                        violation_error_message="spacing is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("edge_distance__range", (1e-09, 1000000000.0))),
                        name="v_grooves_edge_distance",
                        violation_error_message="edge_distance is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="v_grooves_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="v_grooves_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="VGrooveAngle",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("section", models.CharField(max_length=60, verbose_name="Section")),
                ("up_to_diameter", models.FloatField()),
                ("narrow_angle", models.FloatField()),
                ("wide_angle", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("section",), name="v_groove_angles_key"),
                    models.CheckConstraint(
                        condition=models.Q(("section", ""), _negated=True),
                        name="v_groove_angles_section",
                        violation_error_message="section may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("up_to_diameter__range", (1e-09, 1000000000.0))),
                        name="v_groove_angles_up_to_diameter",
                        violation_error_message="up_to_diameter is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("narrow_angle__range", (1, 180))),
                        name="v_groove_angles_narrow_angle",
                        violation_error_message="narrow_angle is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("wide_angle__range", (1, 180))),
                        name="v_groove_angles_wide_angle",
                        violation_error_message="wide_angle is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="v_groove_angles_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="v_groove_angles_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="VPulley",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("stocked", models.BooleanField(default=True, verbose_name="Stocked")),
                ("section", models.CharField(max_length=60, verbose_name="Section")),
                ("diameter", models.FloatField()),
                ("first_choice", models.BooleanField(default=False, verbose_name="First choice")),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("section", "diameter"), name="v_pulleys_key"),
                    models.CheckConstraint(
                        condition=models.Q(("section", ""), _negated=True),
                        name="v_pulleys_section",
                        violation_error_message="section may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("diameter__range", (1e-09, 1000000000.0))),
                        name="v_pulleys_diameter",
                        violation_error_message="diameter is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="v_pulleys_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="v_pulleys_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="WedgeAddOn",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("section", models.CharField(max_length=60, verbose_name="Section")),
                ("ratio", models.FloatField()),
                ("add_on", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("section", "ratio"), name="wedge_belt_add_ons_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("section", ""), _negated=True),
                        name="wedge_belt_add_ons_section",
                        violation_error_message="section may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("ratio__range", (1, 100))),
                        name="wedge_belt_add_ons_ratio",
                        violation_error_message="ratio is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("add_on__range", (0, 1000000000.0))),
                        name="wedge_belt_add_ons_add_on",
                        violation_error_message="add_on is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="wedge_belt_add_ons_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="wedge_belt_add_ons_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="WedgeRating",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("section", models.CharField(max_length=60, verbose_name="Section")),
                ("diameter", models.FloatField()),
                ("speed", models.FloatField()),
                ("power", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("section", "diameter", "speed"), name="wedge_belt_ratings_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("section", ""), _negated=True),
                        name="wedge_belt_ratings_section",
                        violation_error_message="section may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("diameter__range", (1e-09, 1000000000.0))),
                        name="wedge_belt_ratings_diameter",
                        violation_error_message="diameter is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("speed__range", (1e-09, 1000000000.0))),
                        name="wedge_belt_ratings_speed",
                        violation_error_message="speed is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("power__range", (1e-09, 1000000000.0))),
                        name="wedge_belt_ratings_power",
                        violation_error_message="power is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="wedge_belt_ratings_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="wedge_belt_ratings_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="WireRopeConstruction",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("construction", models.CharField(max_length=60, verbose_name="Construction")),
                ("strands", models.FloatField()),
                ("strength_coefficient", models.FloatField()),
                ("weight_coefficient", models.FloatField()),
                ("wire_ratio", models.FloatField()),
                ("area_ratio", models.FloatField()),
                ("modulus", models.FloatField()),
                ("least_sheave_ratio", models.FloatField()),
                ("sheave_ratio", models.FloatField()),
                ("use", models.CharField(blank=True, max_length=400, verbose_name="Usual use")),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("construction",), name="wire_rope_constructions_key"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("construction", ""), _negated=True),
                        name="wire_rope_constructions_construction",
                        violation_error_message="construction may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("strands__range", (3, 40))),
                        name="wire_rope_constructions_strands",
                        violation_error_message="strands is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("strength_coefficient__range", (1e-09, 1000000000.0))),
                        name="wire_rope_constructions_strength_coefficient",
                        violation_error_message="strength_coefficient is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("weight_coefficient__range", (0.001, 1))),
                        name="wire_rope_constructions_weight_coefficient",
                        violation_error_message="weight_coefficient is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("wire_ratio__range", (0.001, 1))),
                        name="wire_rope_constructions_wire_ratio",
                        violation_error_message="wire_ratio is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("area_ratio__range", (0.001, 1))),
                        name="wire_rope_constructions_area_ratio",
                        violation_error_message="area_ratio is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("modulus__range", (1e-09, 1000000000.0))),
                        name="wire_rope_constructions_modulus",
                        violation_error_message="modulus is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("least_sheave_ratio__range", (5, 500))),
                        name="wire_rope_constructions_least_sheave_ratio",
                        violation_error_message="least_sheave_ratio is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("sheave_ratio__range", (5, 500))),
                        name="wire_rope_constructions_sheave_ratio",
                        violation_error_message="sheave_ratio is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="wire_rope_constructions_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="wire_rope_constructions_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("least_sheave_ratio__lte", models.F("sheave_ratio"))),
                        name="wire_rope_constructions_least_sheave_ratio_order",
                        violation_error_message="least_sheave_ratio is more than sheave_ratio.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="WireRopeSize",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("stocked", models.BooleanField(default=True, verbose_name="Stocked")),
                ("diameter", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("diameter",), name="wire_rope_sizes_key"),
                    models.CheckConstraint(
                        condition=models.Q(("diameter__range", (1e-09, 1000000000.0))),
                        name="wire_rope_sizes_diameter",
                        violation_error_message="diameter is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="wire_rope_sizes_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="wire_rope_sizes_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="WrapFactor",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=200, verbose_name="Source")),
                (
                    "confidence",
                    models.CharField(
                        choices=[
                            ("verified", "Verified by the office"),
                            ("confirmed", "Confirmed by two sources"),
                            ("sourced", "From one source"),
                            ("unverified", "Unverified"),
                        ],
                        max_length=60,
                        verbose_name="Confidence",
                    ),
                ),
                ("wrap", models.FloatField()),
                ("factor", models.FloatField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("wrap",), name="v_belt_wrap_factors_key"),
                    models.CheckConstraint(
                        condition=models.Q(("wrap__range", (1, 180))),
                        name="v_belt_wrap_factors_wrap",
                        violation_error_message="wrap is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("factor__range", (0.1, 10))),
                        name="v_belt_wrap_factors_factor",
                        violation_error_message="factor is out of range.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("source", ""), _negated=True),
                        name="v_belt_wrap_factors_source",
                        violation_error_message="source may not be blank.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("confidence__in", ["verified", "confirmed", "sourced", "unverified"])
                        ),
                        name="v_belt_wrap_factors_confidence",
                        violation_error_message="confidence is not one of its choices.",
                    ),
                ],
            },
        ),
    ]
