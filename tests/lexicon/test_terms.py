import pytest
from hypothesis import given
from hypothesis import strategies as st

from lmt.lexicon.model import Compound, TermList
from lmt.lexicon.terms import TermError, format_entry, format_term, read_entries, read_term, write_term


@pytest.mark.parametrize(
    ("text", "canonical"),
    [
        ("menü/nt/s", "'/'('/'('menü','nt'),'s')"),
        ("an:er+kennen", "'+'(':'('an','er'),'kennen')"),
        ("a # b # c/d", "'#'('a','#'('b','/'('c','d')))"),
        ("nom:(a, \\+ b; c)", "':'('nom',';'(','('a','\\\\+'('b')),'c'))"),
        ("m([=, N, _, 3]) - e(N)", "'-'('m'(['=',N,_,3]),'e'(N))"),
        ("a < b > c", "'<'('a','b','c')"),
        ("'it''s \\\\ 100%' % comment", "'it\\'s \\\\ 100%'"),
        ("[]", "[]"),
    ],
)
def test_canonical_form(text, canonical):
    assert write_term(read_term(text)) == canonical


def test_control_characters_are_escaped():
    assert write_term("a\n\0'") == "'a\\xa\\\\x0\\\\''"


@pytest.mark.parametrize(
    ("entry", "line", "reason"),
    [
        ("b < n(x.", 2, "expected ',' or ')'"),
        ("b < n", 2, "full stop"),
        ("b < n\n  < gn('x).", 3, "quote is not closed"),
        ("b < 'x\x07'.", 2, "control character U+0007"),
        ("b < \x00.", 2, "control character U+0000"),
        ("3d < n.", 2, "needs quotes"),
        ("b < " + "[" * 5000, 2, "nested"),
        ("b < " + "a/" * 5000 + "a.", 2, "nested"),
    ],
)
def test_a_fault_names_its_line_and_spares_the_next_entry(entry, line, reason):
    first, error, last = (term for _, term in read_entries(f"a < n.\n{entry}\nc < n.\n", "f.lex"))
    assert isinstance(error, TermError)
    assert str(error).startswith(f"f.lex:{line}: ") and reason in str(error)
    assert (first, last) == (read_term("a < n"), read_term("c < n"))


def test_format_entry():
    text = "run < v(obj) < gv(acc:(org; human), neu # aus:führen)\n    < n < gn('Lauf'/m/ue)."
    assert format_entry(read_term(text)) == text


atoms = st.text(st.characters(exclude_categories=["Cc", "Cs", "Zl", "Zp"]), max_size=5)
terms = st.recursive(
    atoms | st.integers(0, 99),
    lambda inner: (
        st.builds(TermList, st.lists(inner, max_size=3).map(tuple))
        | st.builds(Compound, st.sampled_from([*";,#+-/:=", "f", "\\+"]), st.tuples(inner, inner))
    ),
    max_leaves=8,
)


@given(terms)
def test_both_written_forms_read_back(term):
    assert read_term(write_term(term)) == term
    assert read_term(format_term(term)) == term
