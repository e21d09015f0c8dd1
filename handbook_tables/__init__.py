"""The handbook in the database: a model for each table, and the snapshot that procedures read."""
