"""What people may type into a design's fields."""

from django.core.validators import RegexValidator

NAME_LENGTH = 120
NOTE_LENGTH = 200  # fits a line of the report's revision table
PROSE_LENGTH = 4000

# Control characters; those that reverse the text after them; and the marks of `spell_out`.
_UNPRINTABLE = r"\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\ue000\ue001\ufffe\uffff"

prose = RegexValidator(
    f"[{_UNPRINTABLE}]", "This holds a character that cannot be printed.", inverse_match=True
)
one_line = RegexValidator(
    rf"[\r\n{_UNPRINTABLE}]",
    "This holds a line break, or a character that cannot be printed.",
    inverse_match=True,
)
