"""Every stage of a translation as plain data, for `lmt parse`, the debugger and the web page."""

from __future__ import annotations

import copy
import dataclasses
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from lmt.debugger.nodes import Data, describe_use, english_tree, german_tree, source_text
from lmt.engine import inspection, prolog, requests
from lmt.engine.requests import Request
from lmt.lexicon.lattice import Lattice
from lmt.results import SentenceTranslation
from lmt.sentence import SentenceTranslator
from lmt.text.markup import join_words
from lmt.text.model import TargetWord

if TYPE_CHECKING:
    from lmt.translator import Translator

_FINDINGS = ("links", "pronouns", "articles")


def explain(translator: Translator, text: str, analyses: int = 5) -> Data:
    """Translate plain text, and return {"source", "target", "sentences"} with these keys for each sentence:

    source, target, status, unknown, reason    as in `lmt translate --json`
    tokens       the source tokens; a position anywhere below is an index into them
    readings     [{tokens, class, lemma, inflection, cost, entries}]
    english, transfer, surface    trees, or None for a stage that was not reached
    links        [{name, antecedent, anaphor}], and
    discourse    {referents, conditions, focus} or None, as docs/debugger.md describes them
    pronouns, articles    what the discourse stage weighed for each; see prolog/debugger/findings.pl
    rules        the transformations that fired, in order: [{name, before, after}], with two trees
    forms        a line for each inflection and word-list rule
    words        the finished German: [{word, tokens}]
    analyses     the cheapest spanning ones, and the one used: [{cost, costs, chosen, english, target}];
                 `costs` is [{name, amount, token?}], and `target` is None if the analysis has no transfer
    failure      of a sentence in fragments: {cause, token?, sought?}, else None; `cause` is grammar (the
                 parse stopped at `token`), budget, transfer or placeholder

    A node of a tree is {label, role, features, tokens} with either `children` or a `word`, which may be
    empty. An English leaf that has an entry also has its word `class`. A German leaf also has an `id`, the
    same in all trees, and a `why`: {rule}, {governor}, or {entry, choice, tests, cases}, where `choice` is
    an index into the entry's transfers. An entry is {lemma, english, transfers, origin, tier}. A sentence
    that is too long to be parsed whole is listed part by part.
    """
    # A sentence that the translator remembers would make no request, so a copy with no memory is used.
    translator = copy.copy(translator)
    translator._sentences = dataclasses.replace(translator._sentences)
    with requests.recording() as made:
        translation = translator.translate(text)
        sentences = [
            record
            for sentence in translation.sentences
            for record in _records(translator._sentences, sentence, made, analyses)
        ]
    for at, sentence in enumerate(sentences):
        for link in sentence["links"]:
            for end in (link["antecedent"], link["anaphor"]):
                end["word"] = _word_at(sentences, at - end.get("back", 0), end["token"])
    return {"source": text, "target": translation.target, "sentences": sentences}


def _word_at(sentences: Sequence[Data], sentence: int, token: int | None) -> str:
    tokens = sentences[sentence]["tokens"] if sentence >= 0 else ()
    return tokens[token] if token is not None and token < len(tokens) else ""


def _records(
    generator: SentenceTranslator, sentence: SentenceTranslation, made: Sequence[Request], analyses: int
) -> Iterator[Data]:
    own = {id(token) for token in sentence.tokens}
    parts = requests.final(each for each in made if id(each.lattice.tokens[0]) in own)
    blank = sentence.to_dict() | {"tokens": [token.text for token in sentence.tokens]}
    blank |= dict.fromkeys(("english", "transfer", "surface", "failure", "discourse"))
    blank |= {name: [] for name in ("readings", "rules", "forms", "words", "analyses", *_FINDINGS)}
    # Running out of memory takes long, and would happen again.
    if not parts or "resource_error" in (sentence.reason or ""):
        yield blank
        return
    for request in parts:
        tokens = request.lattice.tokens
        record = blank | {"readings": _readings(request.lattice)} | _stages(generator, request, analyses)
        if sentence.reason:
            record["reason"] = sentence.reason
        if len(tokens) < len(sentence.tokens):
            record["source"] = source_text(tokens, range(len(tokens)))
            record["tokens"] = [token.text for token in tokens]
        else:
            record["target"] = sentence.target
        yield record


def _readings(lattice: Lattice) -> list[Data]:
    listed = [
        {
            "tokens": list(range(start, start + length)),
            "class": lexeme.word_class,
            "lemma": lexeme.lemma,
            "inflection": inflection,
            "cost": cost,
            "entries": [describe_use(lexeme, use) for use in lexeme.uses],
        }
        for start, (lexeme, inflection, length), cost in lattice.readings
        if length or not start  # a word that is left out has the same reading at each place
    ]
    for start, end, terminal, cost in lattice.shapes:
        name, _, arguments = terminal.removesuffix(")").partition("(")
        lemma, _, inflection = arguments.partition(",")
        shape = {"class": name, "lemma": lemma, "inflection": inflection, "cost": cost, "entries": []}
        listed.append({"tokens": list(range(start, end))} | shape)
    return sorted(listed, key=lambda reading: (reading["tokens"], reading["cost"]))


def _stages(generator: SentenceTranslator, request: Request, analyses: int) -> Data:
    lattice, tokens = request.lattice, request.lattice.tokens
    try:
        raw = inspection.stages(request, analyses)
    except prolog.PrologError as error:
        return {"reason": str(error)}
    record = {
        "english": english_tree(raw["english"], tokens),
        "analyses": [_analysis(generator, lattice, each) for each in raw.get("analyses", ())],
        "failure": raw.get("failure"),
    } | {name: raw[name] for name in ("discourse", *_FINDINGS) if name in raw}
    try:
        return record | _german_stages(generator, lattice, raw) if "reply" in raw else record
    except Exception as error:  # the fault in morphology for which the sentence was copied
        return record | {"reason": repr(error)}


def _german_stages(generator: SentenceTranslator, lattice: Lattice, raw: Data) -> Data:
    tokens = lattice.tokens
    forms: list[str] = []
    words = generator.realise(lattice, requests.read_reply(raw["reply"]), forms)
    return {
        "target": join_words(words),
        "transfer": german_tree(raw["transfer"], tokens, generator.target),
        "surface": german_tree(raw["surface"], tokens, generator.target),
        "rules": [
            rule | {side: german_tree(rule[side], tokens, generator.target) for side in ("before", "after")}
            for rule in raw["rules"]
        ],
        "forms": forms,
        "words": _whole_words(words),
    }


def _whole_words(words: Sequence[TargetWord]) -> list[Data]:
    """Join the parts of each compound."""
    whole: list[Data] = []
    for at, word in enumerate(words):
        if at and not word.space_before and _has_letters(word) and _has_letters(words[at - 1]):
            whole[-1]["word"] += word.text
            whole[-1]["tokens"] = sorted({*whole[-1]["tokens"], *word.sources})
        else:
            whole.append({"word": word.text, "tokens": list(word.sources)})
    return whole


def _has_letters(word: TargetWord) -> bool:
    return word.text == "-" or any(map(str.isalnum, word.text))


def _analysis(generator: SentenceTranslator, lattice: Lattice, raw: Data) -> Data:
    reply = raw.pop("reply")
    target = join_words(generator.realise(lattice, requests.read_reply(reply))) if reply else None
    return raw | {"english": english_tree(raw["english"], lattice.tokens), "target": target}
