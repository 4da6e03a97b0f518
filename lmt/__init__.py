"""LMT: an offline, rule-based English-to-German translator."""
