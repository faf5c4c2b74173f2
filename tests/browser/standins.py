"""What lies beyond Clearway in the browser tests: a town, its map server and the wire."""

import json
import socket
import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, HTTPServer
from itertools import product
from urllib.parse import urlsplit

SOUTH, WEST = 49.0, 8.0
BLOCK_LAT, BLOCK_LON = 0.002, 0.003
AVENUES = ["Alder Avenue", "Birch Avenue", "Cedar Avenue", "Damson Avenue", "Elm Avenue"]
STREETS = ["First Street", "Second Street", "Third Street", "Fourth Street", "Fifth Street"]


def town_roads():
    """Five streets crossing five avenues, as OpenStreetMap data in Overpass's JSON."""
    nodes = [
        {
            "type": "node",
            "id": 1 + 5 * x + y,
            "lat": SOUTH + y * BLOCK_LAT,
            "lon": WEST + x * BLOCK_LON,
        }
        for x, y in product(range(5), repeat=2)
    ]
    roads = {name: range(1 + 5 * x, 6 + 5 * x) for x, name in enumerate(AVENUES)}
    roads |= {name: range(1 + y, 26, 5) for y, name in enumerate(STREETS)}
    ways = [
        {
            "type": "way",
            "id": number,
            "nodes": list(members),
            "tags": {"highway": "residential", "name": name},
        }
        for number, (name, members) in enumerate(roads.items(), 1)
    ]
    return json.dumps({"version": 0.6, "elements": nodes + ways})


class Overpass:
    """Answers every query with the town."""

    def __init__(self):
        class Handler(BaseHTTPRequestHandler):
            def do_POST(self):
                self.rfile.read(int(self.headers["Content-Length"]))
                self.send_response(200)
                self.end_headers()
                self.wfile.write(town_roads().encode())

        self._server = HTTPServer(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self._server.server_port}/api/interpreter"
        threading.Thread(target=self._server.serve_forever, daemon=True).start()

    def close(self):
        self._server.shutdown()
        self._server.server_close()


class Wire:
    """Relays connections to the test's server, until it is cut."""

    def __init__(self, url):
        self._port, self._open, self._whole = urlsplit(url).port, [], True
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.url = f"http://127.0.0.1:{self._listener.getsockname()[1]}"
        threading.Thread(target=self._accept, daemon=True).start()

    def cut(self):
        self._whole = False
        while self._open:
            _hang_up(self._open.pop())

    def mend(self):
        self._whole = True

    def close(self):
        self.cut()
        _hang_up(self._listener)

    def _accept(self):
        with suppress(OSError):
            while True:
                near, _ = self._listener.accept()
                if not self._whole:
                    _hang_up(near)
                    continue
                far = socket.create_connection(("127.0.0.1", self._port))
                self._open += [near, far]
                for ends in ((near, far), (far, near)):
                    threading.Thread(target=_relay, args=ends, daemon=True).start()


def _relay(source, target):
    with suppress(OSError):
        while data := source.recv(2**16):
            target.sendall(data)
    _hang_up(target)


def _hang_up(connection):
    with suppress(OSError):
        connection.shutdown(socket.SHUT_RDWR)
    connection.close()
