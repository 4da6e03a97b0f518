"""The errors that LMT reports to its users."""


class LmtError(Exception):
    """A failure with a one-line message that names the cause and the place."""
