"""Spanish morphology, for the prototype that translates into Spanish."""

from lmt.morphology.es.sentence import realise, target_faults

__all__ = ["realise", "target_faults"]
