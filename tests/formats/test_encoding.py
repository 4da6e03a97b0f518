import pytest

from lmt.errors import LmtError
from lmt.formats import encoding
from lmt.formats.encoding import decode, encode, read_text
from lmt.formats.lines import decode_lines

TEXT = "A “café” here.\nNext line.\n"


@pytest.mark.parametrize(
    "data",
    [
        *(
            TEXT.encode(codec)
            for codec in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")
        ),
        TEXT.encode("cp1252"),
        TEXT.replace("\n", "\r\n").encode("utf-16"),
        TEXT.replace("\n", "\r").encode(),
        TEXT.replace("\n", "\r\n", 1).encode(),
    ],
)
def test_saved_forms_read_alike_and_come_back(data):
    decoded = decode(data, "f")
    assert decoded.text == TEXT
    assert encode(decoded.text, decoded) == data


def test_ebcdic_needs_its_name():
    data = ":p.Save the file.\x85".encode("cp037")
    decoded = decode(data, "f", "ebcdic")
    assert decoded.text == ":p.Save the file.\n"
    assert encode(decoded.text, decoded) == data
    with pytest.raises(LmtError, match="--encoding cp037"):
        decode(data, "f")


@pytest.mark.parametrize(
    "head",
    [
        '<?xml version="1.0" encoding="ISO-8859-15"?>',
        "<html><head><meta charset=ISO-8859-15>",
        '"Content-Type: text/plain; charset=ISO-8859-15\\n"\n',
    ],
)
def test_declared_encoding_is_read_and_changed_where_needed(head):
    decoded = decode(head.encode() + b"\xa4", "f")
    assert decoded.text == head + "€"
    assert encode(head + "„ä", decoded) == (head.replace("ISO-8859-15", "UTF-8") + "„ä").encode()
    assert encode(head + "„ä", decoded, character_references=True) == head.encode() + b"&#8222;\xe4"


@pytest.mark.parametrize(
    ("data", "codec", "message"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", None, "f:3: a binary file"),
        (b"text\n\0", None, "f:2: a binary file"),
        ("Größe\n".encode() + b"\xff", None, "f:2: byte 0xFF is not valid utf-8"),
        (b"a\nb\xe4", "utf-8", "f:2: byte 0xE4"),
        ("Open\nthe Справка menu.".encode("cp1251"), None, "f:2: neither UTF-8 nor Windows-1252"),
        ("Open 帮助菜单.".encode("gbk"), None, "f:1: neither UTF-8 nor Windows-1252"),
        (b"a", "klingon", "unknown encoding"),
        (b"a", "rot13", "unknown encoding"),
    ],
)
def test_refusals(data, codec, message):
    with pytest.raises(LmtError, match=message):
        decode(data, "f", codec)


def test_missing_and_oversized_files(tmp_path):
    path = tmp_path / "big.txt"
    with pytest.raises(LmtError, match="No such file"):
        read_text(path)
    with path.open("wb") as file:
        file.truncate(encoding.MAX_FILE_BYTES + 1)
    with pytest.raises(LmtError, match="limit of 100 MB"):
        read_text(path)


@pytest.mark.parametrize("size", [1, 3, 1000])
@pytest.mark.parametrize(
    ("codec", "flag"),
    [
        ("utf-8", None),
        ("utf-8-sig", None),
        ("cp1252", None),
        ("utf-16", None),
        ("utf-32", None),
        ("cp500", "cp500"),
    ],
)
def test_lines_are_the_same_however_a_stream_is_cut(codec, flag, size):
    data = "Größe\r\n\r\none\rtwo\nlast".encode(codec)
    blocks = (data[at : at + size] for at in range(0, len(data), size))
    assert list(decode_lines(blocks, "f", flag)) == ["Größe", "", "one", "two", "last"]


def test_a_stream_names_the_line_of_a_bad_byte():
    with pytest.raises(LmtError, match="f:3: byte 0xE4"):
        list(decode_lines(iter([b"a\n", b"b\n\xe4 c"]), "f", "utf-8"))
