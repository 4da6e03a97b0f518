import pytest
from hypothesis import given
from hypothesis import strategies as st

from lmt.morphology.de import realise
from lmt.morphology.surface import SurfaceWord
from lmt.text.model import TargetWord, Token

NORMS = {"—": "-", "–": "-", "...": "…"}


def read(notation):
    """A word is `kind|lemma|features`. A source token is `=text|case`, or `~text` with no blank before."""
    words, tokens = [], []
    for item in notation.split():
        if item[0] not in "=~":
            kind, lemma, features = [*item.split("|"), ""][:3]
            words.append(SurfaceWord(kind, lemma.replace("_", " "), tuple(features.split(","))))
            continue
        text, _, case = item[1:].partition("|")
        kind = "number" if text[0].isdigit() else "word" if text[0].isalpha() else "punct"
        kind = "placeholder" if text[0] == "%" else kind
        norm = NORMS.get(text, text.lower())
        if kind == "punct":
            words.append(SurfaceWord(kind, norm, ("source",), (len(tokens),)))
        else:
            words.append(SurfaceWord(kind if kind == "number" else "token", "", (case,), (len(tokens),)))
        tokens.append(Token(text, norm, kind, item[0] == "="))
    return words, tokens


def text_of(words):
    return "".join(" " * word.space_before + word.text for word in words)


def part(lemma, link="o", case="comb"):
    return f"noun|{lemma}|nt,e,{link},sg,{case}"


COMMA = "punct|,|added"
FILE = "noun|datei|f,en"
DEM = "det|der|,dat,sg,m"

SENTENCES = [
    # Declension
    ("det|ein|mixed,nom,sg,nt adj|neu|pos,mixed,nom,sg,nt noun|paket|nt,e", "ein neues Paket"),
    ("det|ein|mixed,dat,pl,f adj|hoch|cmp,strong,dat,pl,f noun|zahl|f,en,,pl,dat", "höheren Zahlen"),
    ("det|kein|strong,nom,sg,m det|euer|mixed,dat,sg,f det|Ihr|mixed,acc,sg,m", "keiner eurer Ihren"),
    ("det|derselbe|,dat,sg,m det|derjenige|,nom,pl det|dies|,gen,sg,nt", "demselben diejenigen dieses"),
    ("det|so_ein|mixed,acc,sg,m det|irgendein|mixed,nom,pl", "so einen irgendwelche"),
    ("pron|personal|formal,sg,,dat pron|personal|3,sg,m,acc pron|personal|1,pl,,dat", "Ihnen ihn uns"),
    ("pron|reflexive|2,sg,,dat pron|reflexive|formal pron|relative|3,pl,,dat", "dir sich denen"),
    ("pron|man|,,,dat pron|wer|,,,gen pron|etwas|,,,dat pron|personal", "einem wessen etwas es"),
    ("noun|angestellte|m,adj,,sg,nom,mixed noun|software|f,none,,pl,dat", "Angestellter Software"),
    (
        "participle|löschen|gerundive,weak,nom,sg,f participle|ändern|past,strong,dat",
        "zu löschende geändertem",
    ),
    ("adj|viel|cmp,strong,nom,pl adj|gut|sup,none gerund|aus:führen|gen", "mehr am besten Ausführens"),
    ("verb|wieder:her:stellen|pres,3,sg,separated prefix|wieder:her", "stellt wieder her"),
    ("=Peter|gen =Hans|gen word|", "Peters Hans’"),
    # Compounds
    (f"stem|unter {part('befehl', 's')} noun|name|m,mixed,,pl", "Unterbefehlsnamen"),
    (f"=USB|comb {part('kabel')} noun|halter|m,o", "USB-Kabelhalter"),
    ("=XEDIT|comb stem|unter noun|befehl|m,e,,pl", "XEDIT-Unterbefehle"),
    (f"{part('paket')} noun|ID|f,s", "Paket-ID"),
    ("stem|haupt noun|ID|f,s", "Haupt-ID"),
    (f"{part('shell', '-')} noun|skript|nt,e", "Shell-Skript"),
    (f"{part('anmeldung', 'anmelde')} noun|shell|f,s,-", "Anmelde-Shell"),
    (f"{part('shell', '-', 'susp')} word|und {part('paket')} noun|skript|nt,e", "Shell- und Paketskript"),
    (f"{part('systemstart', 'Boot-')} noun|option", "Boot-Option"),
    (f"{part('erst')} noun|systemstart|m,s,Boot-", "Erstsystemstart"),
    (f"{part('E-Mail')} noun|adresse|f,n", "E-Mail-Adresse"),
    (f"=64|comb {part('bit')} noun|version", "64-Bit-Version"),
    (f"{part('paket')} {part('quelle', 'n')} {part('liste', 'n')} {FILE}", "Paketquellen-Listendatei"),
    (f"{part('authentifizierung', 's')} noun|konfigurationen", "Authentifizierungs-Konfigurationen"),
    (f"=“ ~foo|comb ~” {FILE}", "„foo“-Datei"),
    (f"{part('standard')} =“ ~foo|comb ~” {FILE}", "Standard-„foo“-Datei"),
    ("=Debian|comb participle|basieren|past", "Debian-basiert"),
    (f"{part('datei')} participle|basieren|past", "dateibasiert"),
    (f"{part('eingabe', case='susp')} word|und {part('ausgabe')} {FILE}", "Eingabe- und Ausgabedatei"),
    (f"{part('eingabe')} ~/ {part('ausgabe')} ~foo", "Eingabe-/Ausgabe-foo"),
    (f"gerund|lesen|comb noun|zugriff|m,e {part('befehl', 's')} ~.", "Lesezugriff Befehl."),
    (f"{part('kaffee')} noun|ersatz|m,none", "Kaffee-Ersatz"),
    # Numbers
    ("=1,300,114 =2.5 =1st =1980s =10% =1,234.5", "1.300.114 2,5 1. 1980er 10 % 1.234,5"),
    ("=1.2.3 =1,2 =30s =0.5-1.5", "1.2.3 1,2 30s 0,5-1,5"),
    # Contractions
    (f"prep|in {DEM} prep|bis_zu det|der|,dat,sg,f prep|auf det|der|,acc", "im bis zur auf das"),
    (f"prep|in pron|relative|3,sg,m,dat word|zu {DEM}", "in dem zu dem"),
    # Punctuation
    ("=“ ~a =“ ~b ~” ~” =( ~c ~) ~!", "„a ‚b‘“ (c)!"),
    ("=a =- =b ~— ~c ~- ~d", "a – b – c-d"),
    ("=a ~/ ~b =/ =c ~...", "a/b / c..."),
    (f"{COMMA} word|a {COMMA} {COMMA} word|b {COMMA} ~. {COMMA}", "a, b."),
    (f"=( {COMMA} word|a {COMMA} ~) {COMMA} word|b {COMMA} =– =c", "(a), b – c"),
    (f"word|es_sei_denn, {COMMA} word|usw. ~.", "es sei denn, usw."),
    ("=std ~%s =%s ~: ~%d =ls ~( ~1 ~)", "std%s %s:%d ls(1)"),
]


@pytest.mark.parametrize(("notation", "german"), SENTENCES)
def test_sentences(notation, german):
    assert text_of(realise(*read(notation))) == german


def test_a_hyphen_belongs_to_neither_part():
    tokens = [Token("Red", "red", "word"), Token("Hat", "hat", "word"), Token("file", "file", "word")]
    words = [SurfaceWord("token", "", ("comb",), (0, 1)), SurfaceWord("noun", "datei", ("f", "en"), (2,))]
    assert realise(words, tokens) == [
        TargetWord("Red", (0,), False),
        TargetWord("Hat", (1,), True),
        TargetWord("-", (), False),
        TargetWord("Datei", (2,), False),
    ]


HOME = [
    SurfaceWord("prep", "zu", (), (0,)),
    SurfaceWord("det", "der", ("", "dat"), (1,)),
    SurfaceWord("noun", "zuhause", ("nt", "none", "", "sg", "dat"), (2,)),
]


@pytest.mark.parametrize("before", [("zu", "dem", "Zuhause"), ("zum", "Zuhause")])
def test_lexicon_rules_keep_sources(before):
    trace = []
    result = realise(HOME, [], [(before, ("nach", "Hause"))], trace)
    assert [word[:2] for word in result] == [("nach", (0, 1, 2)), ("Hause", (0, 1, 2))]
    assert trace[0] == "det der (dat) -> dem"
    assert trace[-1] == f"word-list rule: {' '.join(before)} -> nach Hause"


def test_a_contraction_merges_sources():
    assert realise(HOME, [])[0] == TargetWord("zum", (0, 1), False)


def test_doubled_commas_keep_their_sources():
    assert realise(*read("=a ~, ~, =b"))[1] == TargetWord(",", (1, 2), False)


KINDS = "noun gerund verb prefix adj participle det pron prep word stem token number punct odd"
FEATURES = "m f pl sg comb susp gen dat weak strong mixed adj none uer = 1 2 formal imp pp past sup added x"
ANY_WORD = st.builds(
    SurfaceWord,
    st.sampled_from(KINDS.split()),
    st.one_of(
        st.text(max_size=6), st.text("aen:+- ,“”(/.", max_size=4), st.sampled_from(["der", "ein", "sein"])
    ),
    st.lists(st.sampled_from(["", *FEATURES.split()]), max_size=7).map(tuple),
    st.lists(st.integers(-1, 4), max_size=2).map(tuple),
)


@given(st.lists(ANY_WORD, max_size=12))
def test_odd_input_gives_no_error_and_no_empty_word(words):
    assert all(word.text for word in realise(words, read("=a ~%s ~- =2.5")[1], trace=[]))


ITEMS = sorted({item for notation, _ in SENTENCES for item in notation.split()} | {"=%s|comb", "=%s|gen"})


@given(st.lists(st.sampled_from(ITEMS), max_size=15))
def test_every_source_token_stands_once(items):
    words, tokens = read(" ".join(items))
    result = realise(words, tokens)
    assert sorted(source for word in result for source in word.sources) == list(range(len(tokens)))
    for word in result:
        if word.sources and tokens[word.sources[0]].kind == "placeholder":
            assert word.text == tokens[word.sources[0]].text
