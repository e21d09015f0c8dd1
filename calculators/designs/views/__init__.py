"""The pages of saved designs. All need a login but those of `sharing` that serve a link."""
