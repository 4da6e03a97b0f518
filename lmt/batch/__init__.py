"""Translates files and directory trees, on one core or many."""
