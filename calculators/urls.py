from django.urls import path
from django.views.generic import RedirectView, TemplateView
from drf_spectacular.views import SpectacularAPIView

from . import downloads, views
from .api import views as api
from .drives import calculators

urlpatterns = [
    path("calculators/<slug:slug>/", views.calculator, name="calculator"),
    path("", views.home, name="home"),
    path("calculators/", RedirectView.as_view(pattern_name="home")),
    path("calculators/<slug:slug>/report.pdf", downloads.report, {"kind": "full"}),
    path("calculators/<slug:slug>/summary.pdf", downloads.report, {"kind": "summary"}),
    path("calculators/<slug:slug>/fitting.pdf", downloads.report, {"kind": "fitting"}),
    path("calculators/<slug:slug>/drawing.svg", downloads.drawing, {"suffix": "svg"}),
    path("calculators/<slug:slug>/drawing.dxf", downloads.drawing, {"suffix": "dxf"}),
    path("api/v1/calculators/", api.CalculatorList.as_view()),
    *(
        path(f"api/v1/calculators/{slug}/", api.calculation_view(calculator).as_view())
        for slug, calculator in calculators().items()
    ),
    path("api/v1/calculators/<slug:slug>/", api.NoSuchCalculator.as_view()),
    path("api/v1/schema/", SpectacularAPIView.as_view(), name="schema"),
    path("api/v1/docs/", TemplateView.as_view(template_name="api_docs.html"), name="api-docs"),
]
