"""Tables as people save them: the one place where text becomes numbers and dates."""
