"""A plain web host on loopback, which notes what it is asked for."""

import threading
from contextlib import suppress
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any


class Host:
    """Serves `folder` below `url`, but for the paths in `withheld`."""

    def __init__(self, folder: Path) -> None:
        self.requests: list[str] = []
        self.withheld: set[str] = set()
        host = self

        class Handler(SimpleHTTPRequestHandler):
            extensions_map = {".wasm": "application/octet-stream"}

            def do_GET(self) -> None:
                host.requests.append(self.path)
                name = self.path.removeprefix("/some/folder/")
                if name == self.path or name in host.withheld:
                    self.send_error(404)
                else:
                    self.path = "/" + name
                    # The browser may leave a page that is still loading.
                    with suppress(ConnectionError):
                        super().do_GET()

            def end_headers(self) -> None:
                self.send_header("Cache-Control", "no-store")
                super().end_headers()

            def log_message(self, *_: Any, **__: Any) -> None:
                pass

        self._server = ThreadingHTTPServer(
            ("127.0.0.1", 0),
            lambda *request: Handler(*request, directory=str(folder)))
        self.origin = f"http://127.0.0.1:{self._server.server_port}"
        self.url = self.origin + "/some/folder/"
        threading.Thread(target=self._server.serve_forever, daemon=True).start()

    def close(self) -> None:
        self._server.shutdown()
        self._server.server_close()
