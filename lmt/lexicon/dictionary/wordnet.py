"""Reads WordNet's database files."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from lmt.errors import LmtError

_FILES = {"n": "noun", "v": "verb", "adj": "adj", "adv": "adv"}
_SENSE_KEY_CLASSES = {"1": "n", "2": "v", "3": "adj", "4": "adv", "5": "adj"}
_RELATIONS = {"@": "hypernym", "@i": "hypernym", "%p": "part", "%m": "part", ";c": "topic"}
# The type of a noun by its lexicographer file, unless a hypernym below says more.
_FILE_TYPES = {
    4: "action", 5: "animal", 6: "concrete", 8: "body", 10: "info", 11: "event", 12: "state", 13: "food",
    15: "place", 17: "concrete", 18: "human", 19: "event", 20: "plant", 21: "money", 22: "action",
    23: "quantity", 26: "state", 27: "substance", 28: "time",
}  # fmt: skip
# Type, and the word and sense number of the hypernym that gives it.
_HYPERNYM_TYPES = """
    human:person:1 animal:animal:1 org:organization:1 vehicle:vehicle:1 device:device:1 device:equipment:1
    clothing:clothing:1 building:building:1 building:room:1 container:container:1 country:country:2
    city:municipality:1 software:software:1 data:computer_file:1 data:data:1 language:language:1
    text:document:1 text:writing:2 text:publication:1 unit:unit_of_measurement:1 period:time_period:1
    quantity:magnitude:1 network:network:5
"""


class Synset(NamedTuple):
    file: int
    words: tuple[str, ...]
    links: tuple[tuple[str, int], ...]
    frames: tuple[tuple[int, int], ...]
    is_instance: bool


class WordNet:
    """The synsets of nouns and verbs, and the senses, counts and irregular forms of all words."""

    def __init__(self, folder: Path | None) -> None:
        """Without a folder, this knows no word."""
        self.senses: dict[tuple[str, str], list[int]] = {}
        self.synsets: dict[str, dict[int, Synset]] = {"n": {}, "v": {}}
        self.counts: Counter[tuple[str, str]] = Counter()
        self.irregular: list[tuple[str, str, str]] = []
        if folder:
            self._place = ""
            try:
                self._read(folder)
            except (ValueError, IndexError, KeyError):
                raise LmtError(f"{self._place}: this line is not in WordNet's format") from None
        self._types = {}
        for name, word, number in (each.split(":") for each in _HYPERNYM_TYPES.split()):
            for synset in self.senses.get((word.replace("_", " "), "n"), [])[int(number) - 1 : int(number)]:
                self._types[synset] = name
        self._computing = set(self.senses.get(("computer science", "n"), []))

    def _rows(self, path: Path, required: bool = True) -> Iterator[list[str]]:
        try:
            with path.open(encoding="utf-8-sig", errors="replace") as lines:
                for number, line in enumerate(lines, 1):
                    self._place = f"{path}:{number}"
                    if line.strip() and not line.startswith("  "):
                        yield line.partition("|")[0].split()
        except OSError as error:
            if required:
                raise LmtError(f"{path}: {error.strerror}; name the folder with WordNet's files") from None

    def _read(self, folder: Path) -> None:
        for word_class, name in _FILES.items():
            for row in self._rows(folder / f"index.{name}"):
                self.senses[row[0].replace("_", " "), word_class] = list(map(int, row[-int(row[2]) :]))
            for row in self._rows(folder / f"{name}.exc", required=False):
                self.irregular += [(row[0], word_class, base) for base in row[1:]]
        for word_class, synsets in self.synsets.items():
            for row in self._rows(folder / f"data.{_FILES[word_class]}"):
                synsets[int(row[0])] = _synset(row)
        for key, _, count in self._rows(folder / "cntlist.rev", required=False):
            word, _, rest = key.partition("%")
            self.counts[word.replace("_", " "), _SENSE_KEY_CLASSES[rest[0]]] += int(count)

    def synsets_of(self, word: str, word_class: str) -> list[Synset]:
        known = self.synsets.get(word_class, {})
        return [known[each] for each in self.senses.get((word.lower(), word_class), []) if each in known]

    def noun_sense(self, word: str, computing: bool = False) -> Synset | None:
        """Return the commonest sense that is spelled so, or the one from computing if that is wanted."""
        senses = [sense for sense in self.synsets_of(word, "n") if word in sense.words]
        for sense in senses if computing else ():
            in_topic = any(link == ("topic", topic) for link in sense.links for topic in self._computing)
            if in_topic or self.type_of(sense) in ("software", "data", "device"):
                return sense
        return senses[0] if senses else None

    def type_of(self, sense: Synset) -> str:
        """Return the lexicon's type for a noun sense, by its nearest hypernym that has one."""
        level, seen = [sense], set()
        while level:
            above = [n for each in level for kind, n in each.links if kind == "hypernym" and n not in seen]
            if found := [self._types[number] for number in above if number in self._types]:
                return found[0]
            seen.update(above)
            level = [self.synsets["n"][number] for number in above if number in self.synsets["n"]]
        return _FILE_TYPES.get(sense.file, "abstract")

    def frames(self, verb: str) -> set[int]:
        """Return the numbers of the sentence frames of a verb's three commonest senses."""
        return {
            frame
            for sense in self.synsets_of(verb, "v")[:3]
            for frame, word in sense.frames
            if word == 0 or sense.words[word - 1] == verb
        }


def _synset(row: list[str]) -> Synset:
    end_of_words = 4 + 2 * int(row[3], 16)
    end_of_links = end_of_words + 1 + 4 * int(row[end_of_words])
    pointers = [row[start : start + 3] for start in range(end_of_words + 1, end_of_links, 4)]
    return Synset(
        int(row[1]),
        tuple(word.replace("_", " ") for word in row[4:end_of_words:2]),
        tuple((_RELATIONS[sign], int(target)) for sign, target, _ in pointers if sign in _RELATIONS),
        tuple((int(row[at]), int(row[at + 1], 16)) for at in range(end_of_links + 2, len(row), 3)),
        any(sign == "@i" for sign, _, _ in pointers),
    )
