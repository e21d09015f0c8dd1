"""Saved designs over JSON, for a token or a session."""
