"""Swedish morphology, for the prototype that translates into Swedish."""

from lmt.morphology.sv.sentence import realise, target_faults

__all__ = ["realise", "target_faults"]
