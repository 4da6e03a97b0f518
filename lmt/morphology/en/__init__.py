"""English morphology, for the prototype that translates into English."""

from lmt.morphology.en.sentence import realise

__all__ = ["realise"]
