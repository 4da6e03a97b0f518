"""The Ding dictionary and WordNet, compiled into SQLite in the user's cache."""
