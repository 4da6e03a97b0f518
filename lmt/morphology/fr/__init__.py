"""French morphology: inflection, elision, contraction and typography."""

from lmt.morphology.fr.check import target_faults
from lmt.morphology.fr.sentence import realise
from lmt.morphology.fr.verbs import require_library

require_library()

__all__ = ["realise", "target_faults"]
