"""Every change to a table passes through here, to be checked and recorded."""
