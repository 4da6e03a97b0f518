"""Learns a lexicon from existing translations: read pairs, find words, link them, write entries."""
