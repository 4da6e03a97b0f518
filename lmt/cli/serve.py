"""`lmt serve`"""

from __future__ import annotations

import ipaddress
import signal
import socket
from contextlib import suppress
from functools import partial

import click

from lmt.batch.pool import ProcessPool, available_cores
from lmt.cli.options import translator_options
from lmt.cli.streams import jobs_option, mend_argv
from lmt.errors import LmtError
from lmt.options import Options

_SECONDS_TO_FINISH = 5


@click.command("serve")
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option(
    "--port", type=click.IntRange(0, 65535), default=5000, show_default=True, help="0 takes a free one."
)
@click.option("--api-key", metavar="KEY", envvar="LMT_API_KEY", show_envvar=True, help="Require this key.")
@jobs_option("all cores")
@translator_options
def command(host: str, port: int, api_key: str | None, jobs: int | None, options: Options) -> None:
    """Serve LibreTranslate's interface, and a page for the browser."""
    if api_key == "":
        raise click.UsageError("--api-key is empty")
    try:
        import uvicorn

        from lmt.server import app, work
    except ModuleNotFoundError:
        raise LmtError(
            "serving needs the extra `serve`: run `pip install '.[serve]'` in LMT's folder"
        ) from None
    mend_argv()
    with (
        suppress(KeyboardInterrupt),
        _listen(host, port) as listener,
        ProcessPool(partial(work.make_worker, options), jobs or available_cores()) as pool,
    ):
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        address, port = listener.getsockname()[:2]
        if warning := exposure_warning(address, api_key):
            click.echo(warning, err=True)
        # Each worker takes one of these, for none is done before all are handed out. Clients wait meanwhile.
        for started in [
            pool.submit(partial(work.translate, ["Start."], "text", 0)) for _ in range(pool.jobs)
        ]:
            started.result()
        click.echo(f"Listening on http://{f'[{address}]' if ':' in address else address}:{port}/", err=True)
        config = uvicorn.Config(
            app.make_app(pool, options, api_key),
            log_level="warning",
            lifespan="off",
            timeout_graceful_shutdown=_SECONDS_TO_FINISH,
        )
        uvicorn.Server(config).run([listener])


def exposure_warning(address: str, api_key: str | None) -> str | None:
    if api_key or ipaddress.ip_address(address).is_loopback:
        return None
    return f"Warning: whoever can reach {address} can use this server. Set --api-key to guard it."


def _listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family)
    except (OSError, TypeError) as error:
        reason = str(getattr(error, "strerror", None) or error).partition(" (while")[0]
        raise LmtError(f"cannot listen on {host}, port {port}: {reason}") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
