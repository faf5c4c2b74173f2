"""Another agency's server, on a private loopback port: it publishes feeds and takes webhooks."""

import threading
import time
from contextlib import suppress
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


@dataclass
class Answer:
    body: str | bytes = ""
    status: int = 200
    headers: dict = field(default_factory=dict)
    pause_s: float = 0  # Before each byte.


class Outside:
    """Set `answers[path]` to text or to an Answer. Other paths get 404."""

    def __init__(self):
        self.answers, self.asked, self.posted = {}, [], []
        outside = self

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                outside.asked.append(self.path)
                answer = outside.answers.get(self.path, Answer(status=404))
                answer = answer if isinstance(answer, Answer) else Answer(answer)
                body = answer.body.encode() if isinstance(answer.body, str) else answer.body
                self.send_response(answer.status)
                for name, value in ({"Content-Length": len(body)} | answer.headers).items():
                    self.send_header(name, value)
                self.end_headers()
                with suppress(OSError):
                    for part in [bytes([byte]) for byte in body] if answer.pause_s else [body]:
                        time.sleep(answer.pause_s)
                        self.wfile.write(part)

            def do_POST(self):
                body = self.rfile.read(int(self.headers["Content-Length"]))
                outside.posted.append((self.headers, body))
                self.do_GET()

            def log_message(self, *_):
                pass

        self._server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.host = f"127.0.0.1:{self._server.server_port}"
        self.url = f"http://{self.host}"
        threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()

    def close(self):
        self._server.shutdown()
        self._server.server_close()
