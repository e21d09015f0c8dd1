"""Speed as a ratio to a baseline in the same run. docs/performance.md gives the method."""
