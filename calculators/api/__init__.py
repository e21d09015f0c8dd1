"""The calculators over JSON, and their OpenAPI description."""
