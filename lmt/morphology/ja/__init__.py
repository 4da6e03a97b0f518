"""Japanese morphology, for the prototype that translates into Japanese."""

from lmt.morphology.ja.sentence import realise, target_faults

__all__ = ["realise", "target_faults"]
