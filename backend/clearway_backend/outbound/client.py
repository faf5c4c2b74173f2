"""The one way out for feeds and webhooks: allowed hosts only, and limits on size and time."""

import asyncio
import ssl
import zlib
from collections.abc import AsyncIterator, Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager
from functools import cache
from importlib.metadata import version
from typing import TypeVar

import httpx

from clearway.errors import InputError
from clearway_backend.errors import UpstreamFailed
from clearway_backend.outbound.hosts import check_allowed, host_of, web_address

MAX_REDIRECTS = 5
CONNECT_S = 10
Value = TypeVar("Value")


class Client:
    def __init__(self, http: httpx.AsyncClient, allowed: frozenset[str]) -> None:
        self._http, self._allowed = http, allowed

    async def get(self, address: str, max_bytes: int) -> tuple[httpx.URL, bytes]:
        """Where the redirects ended, and the content, unpacked."""
        async with self._answer("GET", address) as response:
            if response.status_code != 200:
                raise UpstreamFailed(f"{host_of(response.url)} answered {status_of(response)}.")
            content = bytearray()
            async for chunk in response.aiter_raw():
                content += chunk
                _check_size(content, max_bytes)
            return response.url, _unpacked(bytes(content), max_bytes)

    async def post(self, address: str, body: bytes, headers: dict[str, str]) -> httpx.Response:
        """The answer, without its content."""
        async with self._answer("POST", address, body, headers) as response:
            return response

    @asynccontextmanager
    async def _answer(
        self,
        method: str,
        address: str,
        body: bytes | None = None,
        headers: dict[str, str] | None = None,
    ) -> AsyncIterator[httpx.Response]:
        for _ in range(MAX_REDIRECTS + 1):
            url = self._checked(address)
            try:
                async with self._http.stream(method, url, content=body, headers=headers) as answer:
                    # Other redirects would turn a POST into a GET, without the message.
                    keeps_method = method == "GET" or answer.status_code in (307, 308)
                    if not (answer.next_request and keeps_method):
                        yield answer
                        return
                    address = str(answer.next_request.url)
            except (httpx.HTTPError, httpx.InvalidURL, UnicodeError) as error:
                raise UpstreamFailed(
                    f"{host_of(url)} cannot be reached or broke off ({_cause(error)})."
                ) from None
        raise UpstreamFailed(f"The address redirects more than {MAX_REDIRECTS} times.")

    def _checked(self, address: str) -> httpx.URL:
        try:
            url = web_address(address)
            check_allowed(url, self._allowed)
        except ValueError:
            raise UpstreamFailed("The server points to something that is no web address.") from None
        except InputError as error:
            raise UpstreamFailed(str(error)) from None
        return url


def exchange(
    allowed: frozenset[str], limit_s: float, talk: Callable[[Client], Awaitable[Value]]
) -> Value:
    """Raises UpstreamFailed. The limit is on the whole, so a trickling server cannot hold it."""

    async def within_the_limit() -> Value:
        headers = {"User-Agent": f"Clearway/{version('clearway')}", "Accept-Encoding": "gzip"}
        timeout = httpx.Timeout(None, connect=CONNECT_S)
        async with (
            httpx.AsyncClient(headers=headers, timeout=timeout, verify=_trusted_roots()) as http,
            asyncio.timeout(limit_s),
        ):
            return await talk(Client(http, allowed))

    try:
        with ThreadPoolExecutor(1) as thread:  # The caller's may be running an event loop already.
            return thread.submit(asyncio.run, within_the_limit()).result()
    except TimeoutError:
        raise UpstreamFailed(f"The server did not finish within {limit_s:g} seconds.") from None


def status_of(response: httpx.Response) -> str:
    """In our words, as the server's may be anything."""
    return f"{response.status_code} {httpx.codes.get_reason_phrase(response.status_code)}".strip()


@cache
def _trusted_roots() -> ssl.SSLContext:
    return httpx.create_ssl_context()


def _cause(error: Exception) -> str:
    return "its certificate is not trusted" if "CERTIFICATE" in str(error) else type(error).__name__


def _unpacked(content: bytes, max_bytes: int) -> bytes:
    if not content.startswith(b"\x1f\x8b"):
        return content
    unpacker = zlib.decompressobj(wbits=31)
    try:
        plain = unpacker.decompress(content, max_bytes + 1)
    except zlib.error:
        plain = b""
    _check_size(plain, max_bytes)
    if not unpacker.eof:
        raise UpstreamFailed("The server's answer is damaged or cut short.")
    return plain


def _check_size(content: bytes | bytearray, max_bytes: int) -> None:
    if len(content) > max_bytes:
        raise UpstreamFailed("The feed is past the size limit. Ask its server for a smaller area.")
