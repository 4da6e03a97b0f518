"""Japanese morphology, for the prototype that translates into Japanese."""

from lmt.morphology.ja.sentence import realise

__all__ = ["realise"]
