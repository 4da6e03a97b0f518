"""The HTTP service: LibreTranslate's interface, and a page for the browser."""
