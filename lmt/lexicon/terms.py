"""Reads and writes the Prolog terms that lexicon entries are made of. Nothing here runs them."""

from __future__ import annotations

import re
from collections.abc import Iterator

from lmt.errors import LmtError
from lmt.lexicon.model import Compound, Lexeme, Term, TermList, Variable

MAX_DEPTH = 100
_WIDTH = 106
_ARGUMENT = 999
_NEGATION = 900
_CHAIN = 700
# Name: priority, and whether the operator groups to the right.
_INFIX = {
    ";": (1100, True),
    ",": (1000, True),
    "<": (_CHAIN, True),
    ">": (_CHAIN, True),
    "#": (600, True),
    "+": (500, False),
    "-": (500, False),
    "/": (400, False),
    ":": (200, True),
}
_TOKEN = re.compile(
    r"""(?:[ \t\r\n\xa0]+|%[^\n]*)*+
    (?: (?P<word>\w+)
      | (?P<quoted>'(?:[^'\\\n]|''|\\.)*+')
      | (?P<sign>\\\+|[][()<>,;\#+/:=-])
      | (?P<stop>\.(?=\s|%|\Z))
      | (?P<end>\Z)
      | (?P<other>.) )""",
    re.VERBOSE | re.DOTALL,
)
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029]")
_ESCAPE = re.compile(r"''|\\(.)")
_NEEDS_ESCAPE = re.compile("['\\\\\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")
_NEXT_ENTRY = re.compile(r"\n(?=[^\s%])")
_PLAIN_ATOM = re.compile(r"[^\W\d_]\w*")


class TermError(LmtError):
    """A fault in the syntax of an entry."""

    def __init__(self, file: str, line: int, reason: str, offset: int = 0) -> None:
        super().__init__(f"{file}:{line}: {reason}")
        self.file, self.line, self.reason, self.offset = file, line, reason, offset


class _Reader:
    """An operator-precedence parser for one entry."""

    def __init__(self, text: str, offset: int, file: str) -> None:
        self.text, self.file = text, file
        self.kind = self.value = ""
        self.start = self.end = self.previous_end = offset
        self.advance()
        self.first = self.start

    def advance(self) -> None:
        match = _TOKEN.match(self.text, self.end)
        assert match and match.lastgroup
        self.previous_end, self.kind = self.end, match.lastgroup
        self.value = match[self.kind]
        self.start, self.end = match.span(self.kind)

    def error(self, reason: str, offset: int | None = None) -> TermError:
        offset = self.start if offset is None else offset
        return TermError(self.file, self.text.count("\n", 0, offset) + 1, reason, offset)

    def unexpected(self, wanted: str) -> TermError:
        if self.kind == "other" and _CONTROL.match(self.value):
            return self.error(f"control character U+{ord(self.value):04X}")
        if self.kind == "other" and self.value == "'":
            return self.error("a quote is not closed on its line")
        if self.start > self.first and (self.kind == "end" or self.text[self.start - 1] == "\n"):
            return self.error(f"expected {wanted} at the end of the line", self.previous_end)
        return self.error(f"expected {wanted}, found {self.value!r}")

    def take(self, sign: str) -> bool:
        if self.kind == "sign" and self.value == sign:
            self.advance()
            return True
        return False

    def entry(self) -> Term:
        term = self.term(1200, 0)
        if self.kind != "stop":
            raise self.unexpected("'<' or a full stop")
        return term

    def term(self, limit: int, depth: int) -> Term:
        left = self.primary(depth)
        while self.kind == "sign" and self.value in _INFIX:
            name = self.value
            priority, to_right = _INFIX[name]
            if priority > limit:
                break
            if priority == _CHAIN:
                left = self.chain(left, depth + 1)
                continue
            self.advance()
            depth += 1
            left = Compound(name, (left, self.term(priority if to_right else priority - 1, depth)))
        return left

    def chain(self, first: Term, depth: int) -> Term:
        """Read `a < b < c` as one flat compound, since an entry may have hundreds of elements."""
        items = [first]
        while self.take("<") or self.take(">"):
            items.append(self.term(_CHAIN - 1, depth))
        return Compound("<", tuple(items))

    def primary(self, depth: int) -> Term:
        if depth > MAX_DEPTH:
            raise self.error(f"terms are nested more than {MAX_DEPTH} deep")
        if self.kind in ("word", "quoted"):
            return self.word(depth)
        if self.take("="):
            return "="
        if self.take("\\+"):
            return Compound("\\+", (self.term(_NEGATION, depth + 1),))
        if self.take("["):
            return TermList(() if self.take("]") else self.arguments("]", depth))
        if self.take("("):
            inner = self.term(1200, depth + 1)
            if not self.take(")"):
                raise self.unexpected("')'")
            return inner
        raise self.unexpected("a word")

    def word(self, depth: int) -> Term:
        name = self.value
        if self.kind == "quoted":
            name = self.unquoted()
        elif name[0].isdigit():
            if not (name.isascii() and name.isdigit() and len(name) < 19):
                raise self.error(f"{name} starts with a digit, so it needs quotes: '{name}'")
            self.advance()
            return int(name)
        elif name[0] == "_" or name[0].isupper():
            self.advance()
            return Variable(name)
        self.advance()
        if self.start == self.previous_end and self.take("("):
            return Compound(name, self.arguments(")", depth))
        return name

    def unquoted(self) -> str:
        inner = self.value[1:-1]
        if control := _CONTROL.search(inner):
            raise self.error(f"control character U+{ord(control[0]):04X}")
        for escape in _ESCAPE.finditer(inner):
            if escape[1] and escape[1] not in "\\'\"":
                raise self.error(f"unknown escape {escape[0]}; write \\\\ for a backslash")
        return unescape(inner)

    def arguments(self, closer: str, depth: int) -> tuple[Term, ...]:
        items = [self.term(_ARGUMENT, depth + 1)]
        while self.take(","):
            items.append(self.term(_ARGUMENT, depth + 1))
        if not self.take(closer):
            raise self.unexpected(f"',' or '{closer}'")
        return tuple(items)


def unescape(inner: str) -> str:
    """Return the atom whose text between the quotes is `inner`."""
    return _ESCAPE.sub(lambda match: match[1] or "'", inner)


def read_term(text: str, file: str = "<text>") -> Term:
    """Read one term, which needs no full stop. A chain `a < b < c` is `Compound("<", (a, b, c))`."""
    reader = _Reader(text, 0, file)
    term = reader.term(1200, 0)
    if reader.kind == "stop":
        reader.advance()
    if reader.kind != "end":
        raise reader.unexpected("the end of the term")
    return term


def read_entry_at(text: str, offset: int, file: str) -> Term:
    """Read the entry that starts at `offset` in a file's text."""
    return _Reader(text, offset, file).entry()


def read_entries(text: str, file: str) -> Iterator[tuple[int, Term | TermError]]:
    """Yield each entry's offset with its term, or with its fault; reading goes on at the next entry."""
    offset = 0
    while (reader := _Reader(text, offset, file)).kind != "end":
        start = reader.start
        try:
            yield start, reader.entry()
            offset = reader.end
        except TermError as error:
            yield start, error
            following = _NEXT_ENTRY.search(text, max(start, error.offset - 1))
            offset = following.end() if following else len(text)


def _escaped(match: re.Match[str]) -> str:
    character = match[0]
    if character in "'\\":
        return "\\" + character
    # Prolog has no way to write half of a surrogate pair.
    return "\ufffd" if "\ud800" <= character <= "\udfff" else f"\\x{ord(character):x}\\"


def write_term(term: Term) -> str:
    """Return Prolog text in functional notation, with every atom quoted. Safe for any user text."""
    if isinstance(term, str):
        return f"'{_NEEDS_ESCAPE.sub(_escaped, term)}'"
    if isinstance(term, Compound):
        return f"{write_term(term.name)}({','.join(map(write_term, term.args))})"
    if isinstance(term, TermList):
        return f"[{','.join(map(write_term, term.items))}]"
    if isinstance(term, Variable):
        plain = re.fullmatch(r"[A-Z_][A-Za-z0-9_]*", term.name)
        return term.name if plain else "_V" + term.name.encode(errors="replace").hex()
    return str(term)


def format_term(term: Term, limit: int = _ARGUMENT) -> str:
    """Return a term as a person would write it, with operators and few quotes."""
    if isinstance(term, str):
        plain = term == "=" or (_PLAIN_ATOM.fullmatch(term) and term[0].islower())
        return term if plain else write_term(term)
    if isinstance(term, TermList):
        return f"[{', '.join(map(format_term, term.items))}]"
    if isinstance(term, Variable):
        return term.name
    if isinstance(term, int):
        return str(term)
    name, args = term
    if name == "<" and len(args) > 1:
        priority, text = _CHAIN, " < ".join(format_term(arg, _CHAIN - 1) for arg in args)
    elif name == "\\+" and len(args) == 1:
        priority, text = _NEGATION, f"\\+ {format_term(args[0], _NEGATION)}"
    elif name in _INFIX and name != ">" and len(args) == 2:
        priority, to_right = _INFIX[name]
        sign = {";": "; ", ",": ", ", "#": " # ", "-": " - "}.get(name, name)
        left, right = (priority - 1, priority) if to_right else (priority, priority - 1)
        text = format_term(args[0], left) + sign + format_term(args[1], right)
    else:
        functor = write_term(name) if name == "=" else format_term(name)
        return f"{functor}({', '.join(map(format_term, args))})"
    return f"({text})" if priority > limit else text


def format_entry(entry: Term) -> str:
    """Return an entry in the compact form, with a line for each English element and its transfers."""
    if not (isinstance(entry, Compound) and entry.name == "<"):
        return format_term(entry) + "."
    head = format_term(entry.args[0], _CHAIN - 1)
    lines: list[str] = []
    for element in entry.args[1:]:
        text = format_term(element, _CHAIN - 1)
        if not lines or not text.startswith(("g", "mg")):
            lines.append(f"{' ' * len(head) if lines else head} < {text}")
        elif len(lines[-1]) + len(text) < _WIDTH:
            lines[-1] += f" < {text}"
        else:
            lines.append(f"{' ' * len(head)}     < {text}")
    return "\n".join(lines) + "."


def name_of(term: Term) -> str:
    """Return the name of an atom or compound, and "" for any other term."""
    return term if isinstance(term, str) else term.name if isinstance(term, Compound) else ""


def args_of(term: Term) -> tuple[Term, ...]:
    return term.args if isinstance(term, Compound) else ()


def items_of(term: Term) -> tuple[Term, ...]:
    """Return the items of a list; a list of one may stand without brackets."""
    return term.items if isinstance(term, TermList) else (term,)


def is_operation(term: Term, operator: str) -> bool:
    return isinstance(term, Compound) and term.name == operator and len(term.args) == 2


def operands(term: Term, operator: str) -> list[Term]:
    """Return the parts of `a/b/c` or `a # b # c`, however they are grouped."""
    if not is_operation(term, operator):
        return [term]
    return [part for arg in args_of(term) for part in operands(arg, operator)]


def subterms(term: Term) -> Iterator[Term]:
    yield term
    for part in term.items if isinstance(term, TermList) else args_of(term):
        yield from subterms(part)


def has_type(lexeme: Lexeme, *types: str) -> bool:
    """Tell whether the English element of the lexeme's first use names one of the types."""
    return any(each in types for each in subterms(lexeme.uses[0].english))
