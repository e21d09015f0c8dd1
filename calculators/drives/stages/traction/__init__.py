"""Stages for a belt or rope that is sized by its tensions: flat, V or round."""
