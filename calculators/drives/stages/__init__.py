"""Stages of procedure that several calculators share."""
