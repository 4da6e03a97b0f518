import re

import pytest

from lmt.errors import LmtError

SENTENCE = "The man opens the file."
WRAPPED = "prolog current_predicate(modl:N/A), functor(H, N, A), predicate_property(modl:H, wrapped(_))"


def ports(output):
    return [
        (port, int(depth), goal) for port, depth, goal in re.findall(r"^(\w{4}) +(\d+)  (.*)", output, re.M)
    ]


def test_all_four_ports_are_shown_without_compiled_arguments(debug):
    steps = ports(debug(SENTENCE, "step 300"))
    assert len(steps) == 300
    assert {port for port, _, _ in steps} == {"call", "exit", "redo", "fail"}
    assert ("call", 1, "text(Mood)  ▸ The man opens the …") in steps
    assert not [goal for _, _, goal in steps if re.search(r"_\d|_G|chart\(| rule", goal)]


def test_ports_nest(debug):
    running = []
    for port, depth, goal in ports(debug(SENTENCE, "step 500")):
        name = re.match(r"\w+", goal)[0]
        if port in ("call", "redo"):
            running.append(name)
        assert (len(running), running[-1]) == (depth, name)
        if port in ("exit", "fail"):
            running.pop()


def test_a_nonterminal_exits_with_bindings_words_and_its_written_rule(debug):
    output = debug(SENTENCE, "break noun_group exit", "continue")
    assert re.search(r"noun_group\(marker\{agr:s3, .*head:man.*\}\)  ‹The man› cost \d", output)
    assert re.search(r"prolog/modl/\w+\.pl:\d+\n +\d+  noun_group\(marker\{.*==>", output)


def test_finish_next_and_stack(debug):
    ((_, depth, _),) = ports(debug(SENTENCE, "break simple_np", "continue"))
    frames = debug("stack").splitlines()
    assert [int(frame.split()[0]) for frame in frames] == list(range(depth, 0, -1))
    assert "simple_np(" in frames[0]
    assert "text(" in frames[-1]
    ((port, own, goal),) = ports(debug("clear", "next"))
    assert (port, own, goal[:10]) == ("exit", depth, "simple_np(")
    ((port, own, _),) = ports(debug("finish"))
    assert (port, own) == ("exit", depth - 1)


def test_a_memoised_nonterminal_stops_once_for_a_visit(debug):
    (first,), (second,) = ports(debug(SENTENCE, "break np", "continue")), ports(debug("continue"))
    assert "in the chart" in first[2]
    assert second[1] != first[1] + 1


def test_a_transformation_shows_before_and_after(debug):
    assert "verbsecond ::\n" in debug(SENTENCE, "break verbsecond", "continue")
    assert re.search(r"‹der mann der datei öffnen› ===> .*‹der mann öffnen der datei›", debug("finish"))
    assert debug("continue") == "The trace has ended.\nDer Mann öffnet die Datei.\n"


def test_the_stop_is_inside_the_running_computation(debug):
    """A change made at the stop alters the rest of the run, which no replay could show."""
    debug(SENTENCE, "break transfer_tree", "continue")
    assert debug("prolog setting(formality(F))") == "F = formal\n"
    debug("prolog lemma(_U, file), use(_, _U, _), asserta(lexicon:transfer(_U, [], [], feile/f/n))")
    assert "Der Mann öffnet die Feile." in debug("clear", "continue")
    assert "Datei" in debug("reload")


@pytest.mark.parametrize("name", ["parse_sentence", "lemma", "conjuncts", "generate"])
def test_any_predicate_takes_a_breakpoint(debug, name):
    ((port, _, goal),) = ports(debug(f"break {name}", "Open the file and the folder."))
    assert (port, goal.partition("(")[0]) == ("call", name)


@pytest.mark.parametrize(
    "text",
    [
        "If the file that you saved is not found, the server and the client will be restarted.",
        "Open the ) file. Who did you give it to?",
        "Open " + "the file and the folder in " * 9 + "the window.",
    ],
)
def test_tracing_does_not_change_the_translation(debug, session, text):
    debug(text)
    targets = [sentence["target"] for sentence in session.sentences()]
    assert debug("continue", width=900).splitlines()[1:] == targets


@pytest.mark.parametrize("ending", ["abort", "continue", SENTENCE])
def test_no_wrapper_outlives_a_trace(debug, ending):
    assert "N = " in debug(SENTENCE, "step", WRAPPED)
    assert debug(ending, WRAPPED) == "false\n"


def test_list_shows_rules_as_written(debug):
    assert "...(Left)" in debug("list dative")
    assert "==>" in debug("list np")


@pytest.mark.parametrize(
    ("goal", "expected"),
    [
        ("member(X, [a, 'ü'])", "X = a\nX = ü\n"),
        ("agrees(pl, s3).", "false\n"),
        ("X = marker{agr:pl}", "X = marker{agr:pl}\n"),
        ("write(hello)", "hello\ntrue\n"),
        ("read(X)", "X = end_of_file\n"),
        ("repeat", "true\n" * 10 + "… and more\n"),
    ],
)
def test_queries(debug, goal, expected):
    assert debug(f"prolog {goal}").endswith(expected)


@pytest.mark.parametrize(
    ("goal", "message"),
    [("foo(", "Syntax error"), ("foo(1)", "unknown predicate foo/1"), ("throw(x)", "x"), ("halt", "ended")],
)
def test_a_bad_query_leaves_the_debugger_working(debug, goal, message):
    with pytest.raises(LmtError, match=message):
        debug(SENTENCE, f"prolog {goal}")
    assert "Datei" in debug("transfer")
