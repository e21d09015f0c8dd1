"""Sources that the formulas of several subjects cite."""

UNVERIFIED = "General practice, unverified"
NOTES = "Lecture notes"
