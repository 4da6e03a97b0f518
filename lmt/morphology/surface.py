"""The uninflected words that syntactic generation hands to a language's morphology."""

from __future__ import annotations

from typing import NamedTuple


class SurfaceWord(NamedTuple):
    """A leaf of the surface tree. `kind` decides what `features` holds.

    kind        lemma                   features
    noun        datei                   gender, plural, link, number, case, declension
    gerund      aus:führen              case                       (das Ausführen)
    verb        aus:führen              form, person, number, prefix ("attached" or "separated")
    prefix      wieder:her
    adj         neu                     degree, declension, case, number, gender
    participle  aus:führen              "past", "present" or "gerundive", declension, case, number, gender
    det         der, ein, kein, dies    declension, case, number, gender
    pron        personal, reflexive,    person, number, gender, case
                relative, or a word
    prep        in                      (may contract with the article after it)
    word        zum Beispiel            (fixed text)
    stem        haupt                   (joins the next word)
    capital                             (the next word starts with a capital)
    token                               case                       (the source token, copied)
    number                              case                       (the source token, in target notation)
    punct       ,                       "source" if it was in the source, else "added"

    gender is m, f, nt or pl; number is sg or pl; person is 1, 2, 3 or "formal"; degree is pos, cmp, sup;
    declension is strong, weak, mixed or none; form is pres, past, subj1, subj2, imp, inf, zuinf or pp.
    case is nom, acc, dat or gen, or "comb" (joins the next word), or "susp" (as in "Ein- und Ausgabe").
    plural and link are as in the lexicon, with "=indizes" for pl(indizes). An unset feature is "".
    """

    kind: str
    lemma: str
    features: tuple[str, ...] = ()
    sources: tuple[int, ...] = ()
