"""The command that starts the web app."""

import sys
import threading
from contextlib import suppress
from typing import Annotated

import typer

from treenail.cli.options import PacksOption, rulebook_with
from treenail.cli.output import reporting_problems


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes a free one.")] = 8595,
    browser: Annotated[bool, typer.Option(help="Open it, if this is a terminal.")] = True,
    packs: PacksOption = None,
) -> None:
    """Start the web app on 127.0.0.1: review, select and audit in a browser."""
    import webbrowser

    from treenail.web.server import address_of, listen, server_for  # FastAPI is slow to import.

    with reporting_problems():
        server = server_for(rulebook_with(packs))
        listener = listen(port)
    address = address_of(listener)
    typer.echo(f"Treenail is at {address}. Ctrl+C stops it.")
    if browser and sys.stdout.isatty():
        # Some browsers return only when they are closed.
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
    with listener, suppress(KeyboardInterrupt):
        server.run([listener])
