"""Reads and checks the fields of a request, which come as JSON, as a form or in the URL."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import Any
from urllib.parse import parse_qsl

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.types import Message

from lmt.formats.document import primary_language
from lmt.options import Options

MOST_BYTES = 1_000_000
_FORMATS = ("text", "html")


class Fields:
    """Each method raises HTTPException if its field is not as it should be."""

    def __init__(self, values: dict[str, Any]) -> None:
        self._values = {name: value for name, value in values.items() if value is not None}

    @property
    def is_list(self) -> bool:
        return isinstance(self._values.get("q"), list)

    def texts(self) -> list[str]:
        texts: list[Any] = self._values["q"] if self.is_list else [self._values.get("q")]
        if not all(isinstance(text, str) for text in texts):
            raise HTTPException(400, "q must be a string or a list of strings")
        try:
            "".join(texts).encode()
        except UnicodeEncodeError:
            raise HTTPException(400, "q holds half a surrogate pair") from None
        return list(texts)

    def string(self, name: str, default: str | None = None) -> str:
        value = self._values.get(name, default)
        if not isinstance(value, str):
            raise HTTPException(400, f"{name} is missing" if value is None else f"{name} must be a string")
        return value

    def check_languages(self, options: Options) -> None:
        source, target = (
            primary_language(code) for code in (self.string("source", "auto"), self.string("target"))
        )
        if source not in ("auto", options.source) or target != options.target:
            pair = f"{source[:20]!a} to {target[:20]!a}"
            raise HTTPException(
                400, f"this server translates {options.source} to {options.target}, not {pair}"
            )

    def format_name(self) -> str:
        name = self.string("format", "") or "text"
        if name not in _FORMATS:
            raise HTTPException(400, f"format must be {' or '.join(_FORMATS)}")
        return name

    def alternatives(self) -> int:
        count = str(self._values.get("alternatives", "")) or "0"
        if not (count.isascii() and count.isdigit() and len(count) < 10):
            raise HTTPException(400, "alternatives must be a whole number from 0 up")
        return int(count)


async def read_fields(request: Request) -> Fields:
    """Raises HTTPException for a body that is too large or cannot be read."""
    body = await _body(request)
    media_type = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    try:
        values = _grouped(_form_pairs(request.scope["query_string"]))
        if media_type == "multipart/form-data":
            return Fields(values | _grouped(await _parts(request, body)))
        # `curl -d` calls JSON a form.
        if not media_type.endswith("json") and not body.lstrip().startswith(b"{"):
            return Fields(values | _grouped(_form_pairs(body)))
        document = json.loads(body)
    except UnicodeDecodeError:
        raise HTTPException(400, "the request is not valid UTF-8") from None
    except (ValueError, RecursionError) as error:
        raise HTTPException(400, f"the body cannot be read: {error}") from None
    if not isinstance(document, dict):
        raise HTTPException(400, "the body must be a JSON object")
    return Fields(values | document)


async def _body(request: Request) -> bytes:
    body, size = bytearray(), 0
    async for block in request.stream():
        size += len(block)
        # Many clients read no answer before they have sent all, so some excess is read and dropped.
        if size <= MOST_BYTES:
            body += block
        elif size > 20 * MOST_BYTES:
            break
    if size > MOST_BYTES:
        raise HTTPException(413, f"the request is larger than the limit of {MOST_BYTES // 1_000_000} MB")
    return bytes(body)


def _form_pairs(data: bytes) -> list[tuple[str, str]]:
    return parse_qsl(data.decode(), keep_blank_values=True, errors="strict")


async def _parts(request: Request, body: bytes) -> list[tuple[str, Any]]:
    async def replay() -> Message:
        return {"type": "http.request", "body": body}

    async with Request(request.scope, replay).form(max_files=0) as form:
        return list(form.multi_items())


def _grouped(pairs: Iterable[tuple[str, Any]]) -> dict[str, Any]:
    """A name that is given more than once has a list as its value."""
    groups: dict[str, list[Any]] = {}
    for name, value in pairs:
        groups.setdefault(name, []).append(value)
    return {name: values if len(values) > 1 else values[0] for name, values in groups.items()}
