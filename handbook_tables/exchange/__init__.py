"""Tables to and from CSV and XLSX files."""
