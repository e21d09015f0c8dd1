"""Saved designs: their revisions, checking, share links and stored reports."""
