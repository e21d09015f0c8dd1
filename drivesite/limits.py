"""How large a request may be. docs/running.md states these."""

MB = 1024 * 1024
MAX_ADDRESS = 16_000  # characters of path and query
MAX_BODY = 2 * MB  # a form, or a JSON object
MAX_UPLOAD = 12 * MB  # a form with a file: a table of 10 MB, and room to spare
# A browser shows no answer that comes before it has finished sending, so the server reads
# this much before refusing politely. It hangs up on more.
MAX_READ = 64 * MB
