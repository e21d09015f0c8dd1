"""Who may do what, on Django's own users."""
