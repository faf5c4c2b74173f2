"""Files kept in the database by content, in chunks, so that no host needs another's disk."""

import hashlib
import zlib
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

from sqlalchemy import BigInteger, ForeignKey, delete, exists, insert, select
from sqlalchemy.orm import Mapped, Session, mapped_column

from clearway_backend.errors import NotFound
from clearway_backend.storage.base import Base
from clearway_backend.storage.store import Store, take_turns

CHUNK_BYTES = 4 * 2**20


class BlobRow(Base):
    __tablename__ = "blobs"

    digest: Mapped[str] = mapped_column(primary_key=True)
    size_bytes: Mapped[int] = mapped_column(BigInteger)


class ChunkRow(Base):
    __tablename__ = "blob_chunks"

    digest: Mapped[str] = mapped_column(
        ForeignKey("blobs.digest", ondelete="CASCADE"), primary_key=True
    )
    position: Mapped[int] = mapped_column(primary_key=True)
    data: Mapped[bytes]


def file_digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def put_blob(db: Session, path: Path) -> str:
    """Store a file and return its digest, which the same transaction must refer to."""
    digest = file_digest(path)
    take_turns(db, "blobs")
    if db.get(BlobRow, digest) is None:
        db.execute(insert(BlobRow).values(digest=digest, size_bytes=path.stat().st_size))
        with path.open("rb") as file:
            for position, data in enumerate(iter(partial(file.read, CHUNK_BYTES), b"")):
                db.execute(insert(ChunkRow).values(digest=digest, position=position, data=data))
    return digest


def read_blob(store: Store, digest: str) -> Iterator[bytes]:
    """The file, chunk by chunk. No connection is held while a slow client reads."""
    with store.read() as db:
        size = db.scalar(select(BlobRow.size_bytes).where(BlobRow.digest == digest))
    position = 0
    while size is None or size > 0:
        with store.read() as db:
            data = db.scalar(select(ChunkRow.data).filter_by(digest=digest, position=position))
        if data is None or size is None:
            raise NotFound("The file was deleted while it was being read.")
        yield data
        position, size = position + 1, size - len(data)


def gunzip(chunks: Iterable[bytes]) -> Iterator[bytes]:
    unpacker = zlib.decompressobj(wbits=31)
    for chunk in chunks:
        yield unpacker.decompress(chunk)
    yield unpacker.flush()


def delete_unused_blobs(db: Session) -> None:
    take_turns(db, "blobs")
    references = [
        key.parent
        for table in Base.metadata.tables.values()
        for key in table.foreign_keys
        if key.target_fullname == "blobs.digest" and table is not ChunkRow.__table__
    ]
    unused = [~exists().where(column == BlobRow.digest) for column in references]
    db.execute(delete(BlobRow).where(*unused).execution_options(synchronize_session=False))
