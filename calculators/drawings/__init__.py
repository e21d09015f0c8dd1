"""Layouts and charts as shapes, and the writers that turn them into SVG and DXF."""
