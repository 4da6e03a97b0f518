"""The routes. They check a request and leave the work to a pool of processes."""

from __future__ import annotations

import asyncio
import hmac
import sys
from collections.abc import Awaitable, Callable
from functools import partial
from pathlib import Path
from string import Template

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from lmt.batch.pool import Pool
from lmt.errors import LmtError
from lmt.languages import Pair
from lmt.options import Options
from lmt.server import work
from lmt.server.fields import Fields, read_fields
from lmt.server.work import Data, Task

REQUESTS_PER_JOB = 12
LONGEST_ON_PAGE = 20_000

_PAGE_FILES = {
    "/": ("index.html", "text/html"),
    "/page/style.css": ("style.css", "text/css"),
    "/page/main.js": ("main.js", "text/javascript"),
    "/page/details.js": ("details.js", "text/javascript"),
}
_PAGE_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}


def make_app(pool: Pool[Task, Data], options: Options, api_key: str | None = None) -> Starlette:
    """The ASGI application. The caller starts and closes the pool."""
    service = _Service(pool, options, api_key)
    routes = [
        Route("/translate", service.translate, methods=["POST"]),
        Route("/languages", service.languages, methods=["GET", "POST"]),
        Route("/health", _health),
        Route("/page/translate", partial(service.for_page, work.align), methods=["POST"]),
        Route("/page/explain", partial(service.for_page, work.explain_last), methods=["POST"]),
        *(Route(path, _constant(*file, options.pair)) for path, file in _PAGE_FILES.items()),
    ]
    faults = (HTTPException, LmtError, ClientDisconnect, Exception)
    return Starlette(routes=routes, exception_handlers=dict.fromkeys(faults, _error))


class _Service:
    def __init__(self, pool: Pool[Task, Data], options: Options, api_key: str | None) -> None:
        self._pool, self._options, self._api_key = pool, options, api_key
        self._unfinished = 0

    async def translate(self, request: Request) -> Response:
        fields = await self._admitted(request)
        texts = fields.texts()
        fields.check_languages(self._options)
        answer = await self._run(partial(work.translate, texts, fields.format_name(), fields.alternatives()))
        return JSONResponse(answer if fields.is_list else {key: only for key, (only,) in answer.items()})

    async def languages(self, request: Request) -> Response:
        pair = self._options.pair
        prototypes = {"prototypes": [pair.target]} if pair.prototype else {}
        source = {"code": pair.source, "name": pair.source_name, "targets": [pair.target], **prototypes}
        return JSONResponse([source, {"code": pair.target, "name": pair.target_name, "targets": []}])

    async def for_page(self, function: Callable[..., Data], request: Request) -> Response:
        text = "\n".join((await self._admitted(request)).texts())
        if len(text) > LONGEST_ON_PAGE:
            raise HTTPException(
                413, f"the page takes up to {LONGEST_ON_PAGE:,} characters; use `lmt batch` for more"
            )
        return JSONResponse(await self._run(partial(function, text)))

    async def _admitted(self, request: Request) -> Fields:
        fields = await read_fields(request)
        if self._api_key:
            given, wanted = (
                key.encode("utf-8", "replace") for key in (fields.string("api_key", ""), self._api_key)
            )
            if not hmac.compare_digest(given, wanted):
                raise HTTPException(403, "the api_key is wrong" if given else "this server needs an api_key")
        return fields

    async def _run(self, task: Task) -> Data:
        if self._unfinished >= self._pool.jobs * REQUESTS_PER_JOB:
            raise HTTPException(429, "too many requests are waiting; try again soon", {"Retry-After": "1"})
        self._unfinished += 1
        try:
            return await asyncio.wrap_future(self._pool.submit(task))
        finally:
            self._unfinished -= 1


async def _health(request: Request) -> Response:
    return JSONResponse({"status": "ok"})


def _constant(name: str, media_type: str, pair: Pair) -> Callable[[Request], Awaitable[Response]]:
    """A file of the page is read once, so that no request ever names a file."""
    content = (Path(__file__).parent / "page" / name).read_text("utf-8")
    if media_type == "text/html":
        notice = ". This pair is a prototype, with few words and rules." * pair.prototype
        content = Template(content).substitute(pair._asdict(), notice=notice)

    async def respond(request: Request) -> Response:
        return Response(content, media_type=media_type, headers=_PAGE_HEADERS)

    return respond


async def _error(request: Request, error: Exception) -> Response:
    if isinstance(error, HTTPException):
        return JSONResponse({"error": error.detail}, error.status_code, error.headers)
    if isinstance(error, work.TextError | ClientDisconnect):
        return JSONResponse({"error": str(error)}, 400)
    if isinstance(error, LmtError):  # it may name the server's files, so it is for the operator
        print(f"Error: {error}", file=sys.stderr)
    return JSONResponse({"error": "the server failed; its standard error says why"}, 500)
