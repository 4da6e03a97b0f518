"""Swedish morphology, for the prototype that translates into Swedish."""

from lmt.morphology.sv.sentence import realise

__all__ = ["realise"]
