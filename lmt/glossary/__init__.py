"""Users' glossaries, and the lexicons that are learnt from their translations."""
