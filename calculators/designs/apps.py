from django.apps import AppConfig


class DesignsConfig(AppConfig):
    name = "calculators.designs"
