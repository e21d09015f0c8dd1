"""PDF reports: `document` writes their HTML, and `pool` has `worker` processes print it."""
