"""A feed from its address, with the further pages or alerts that it links to."""

from pathlib import Path
from tempfile import TemporaryDirectory

import httpx

from clearway.errors import InputError
from clearway.formats.feeds.model import Reading
from clearway.formats.feeds.reading import MAX_FEED_BYTES, joined, read_feed
from clearway_backend.errors import UpstreamFailed
from clearway_backend.outbound.client import Client, exchange

TIME_LIMIT_S = 60
MAX_DOCUMENTS = 200


def fetch_feed(address: str, allowed: frozenset[str]) -> Reading:
    """All of it or nothing, as a missing page would reopen its roads. Raises UpstreamFailed."""

    async def fetch_all(client: Client) -> Reading:
        addresses, readings, room_bytes = [address], [], MAX_FEED_BYTES
        for each in addresses:
            url, content = await client.get(each, room_bytes)
            room_bytes -= len(content)
            readings.append(_read(content))
            links = dict.fromkeys(str(url.join(link)) for link in readings[-1].links)
            addresses += [link for link in links if link not in addresses[: MAX_DOCUMENTS + 1]]
            if len(addresses) > MAX_DOCUMENTS:
                raise UpstreamFailed(
                    f"The feed has more than {MAX_DOCUMENTS} pages or alerts. Ask its server for "
                    "a smaller area or larger pages."
                )
        whole = joined(readings)
        faults = [each for each in whole.left_out if each.faulty]
        # An alert without a polygon is ordinary; a feed of nothing but faults has changed format.
        if whole.format != "CAP" and len(faults) == whole.entries > 0:
            raise UpstreamFailed(faults[0].problem("The feed"))
        return whole

    try:
        return exchange(allowed, TIME_LIMIT_S, fetch_all)
    except InputError as error:
        raise UpstreamFailed(error.problems[0]) from None
    except httpx.InvalidURL:
        raise UpstreamFailed("The feed links to something that is no web address.") from None


def _read(content: bytes) -> Reading:
    with TemporaryDirectory(prefix="clearway-feed-") as folder:
        path = Path(folder, "feed")
        path.write_bytes(content)
        return read_feed(path, name="The server's answer")
