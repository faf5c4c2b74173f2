import pytest

from clearway.formats.feeds.reading import read_feed


@pytest.fixture
def read(tmp_path):
    def read_text(content, encoding="utf-8"):
        (tmp_path / "feed").write_bytes(content.encode(encoding))
        return read_feed(tmp_path / "feed")

    return read_text
