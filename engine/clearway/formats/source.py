"""The one door for files: size limits, unpacking, and telling a format by its content."""

import bz2
import gzip
import lzma
import re
import shutil
import stat
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any

from clearway.errors import InputError
from clearway.formats import limits
from clearway.formats.text import unicode_encoding

_DECOMPRESSORS: dict[bytes, Callable[[Path], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh": bz2.open,
    b"\xfd7zXZ\x00": lzma.open,
}
_SIGNATURES = {
    b"PK\x03\x04": "zip",
    b"PK\x05\x06": "zip",
    b"SQLite format 3\x00": "geopackage",
    b"\x00\x00\x27\x0a": "shapefile",
    b"\xd0\xcf\x11\xe0": "xls",
    b"%PDF-": "binary",
}
_DAMAGE = (OSError, EOFError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, NotImplementedError)
_ZIP_UTF8_FLAG = 0x800


@dataclass(frozen=True)
class Source:
    """A file or folder with its compression removed. `name` is what the planner calls it."""

    path: Path
    name: str
    scratch: Path

    def new_folder(self) -> Path:
        return Path(tempfile.mkdtemp(dir=self.scratch))

    def read_bytes(self) -> bytes:
        """For the formats that are parsed in memory, which have the limit of an upload."""
        if self.path.stat().st_size > limits.MAX_UPLOAD_BYTES:
            raise InputError(
                f"{self.name} unpacks to more than the limit of "
                f"{limits.MAX_UPLOAD_BYTES / 1e6:,.0f} MB for this format. Cut it to the area."
            )
        return self.path.read_bytes()

    def syntax(self) -> str:
        """folder, zip, geopackage, shapefile, xls, pbf, json, xml:ROOT, text or binary."""
        if self.path.is_dir():
            return "folder"
        with self.path.open("rb") as stream:
            head = stream.read(1 << 18)
        for signature, syntax in _SIGNATURES.items():
            if head.startswith(signature):
                return syntax
        if head[6:15] == b"OSMHeader":
            return "pbf"
        text = head.decode(unicode_encoding(head) or "latin-1", "replace").lstrip()
        if re.match(r"\{|\[\s*[\[{\]]|\x1e\{", text):
            return "json"
        if text.startswith("<"):
            root = re.search(r"<(?:\w+:)?(\w+)", re.sub(r"(?s)<!--.*?(-->|$)", "", text))
            return f"xml:{root[1].lower() if root else ''}"
        controls = re.findall(r"[\x00-\x08\x0e-\x19]", text[:2000].rstrip("\x00"))
        return "binary" if len(controls) > max(2, len(text[:2000]) / 100) else "text"

    def members(self) -> dict[str, "Source"]:
        """The files of a folder or zip, by their path inside it."""
        root = self.path if self.path.is_dir() else self.unzipped()
        found = {}
        for path in root.rglob("*"):
            inner = path.relative_to(root).as_posix()
            if path.is_file() and not _is_clutter(inner):
                found[inner] = Source(path, f"{self.name}/{inner}", self.scratch)
            if len(found) > limits.MAX_ARCHIVE_MEMBERS:
                raise _too_many_members(self.name)
        return dict(sorted(found.items()))

    def zip_entries(self) -> list[zipfile.ZipInfo]:
        """The zip's index, once it is known to be within the limits and to stay in its folder."""
        with _undamaged(self.name), zipfile.ZipFile(self.path) as archive:
            entries = archive.infolist()
        if len(entries) > limits.MAX_ARCHIVE_MEMBERS:
            raise _too_many_members(self.name)
        _check_unpacked(self, sum(entry.file_size for entry in entries))
        for entry in entries:
            inner = _entry_name(entry)
            escapes = re.match(r"/|[A-Za-z]:", inner) or ".." in PurePosixPath(inner).parts
            if escapes or stat.S_ISLNK(entry.external_attr >> 16):
                raise InputError(
                    f"{self.name}: the entry {inner!r} points outside the archive. "
                    "Zip the files themselves, from their own folder."
                )
            if entry.flag_bits & 1:
                raise InputError(f"{self.name} is encrypted. Zip it again without a password.")
        return entries

    def unzipped(self) -> Path:
        entries, root = self.zip_entries(), self.new_folder()
        with _undamaged(self.name), zipfile.ZipFile(self.path) as archive:
            for entry in entries:
                inner = _entry_name(entry)
                if inner.endswith("/") or _is_clutter(inner):
                    continue
                (root / inner).parent.mkdir(parents=True, exist_ok=True)
                with archive.open(entry) as packed, (root / inner).open("wb") as target:
                    shutil.copyfileobj(packed, target)
        _check_scratch(self)
        return root

    def decompressed(self) -> "Source":
        if self.path.is_dir():
            return self
        with self.path.open("rb") as stream:
            head = stream.read(8)
        opener = next((o for magic, o in _DECOMPRESSORS.items() if head.startswith(magic)), None)
        if opener is None:
            return self
        plain = self.new_folder() / "plain"
        with _undamaged(self.name), opener(self.path) as packed, plain.open("wb") as target:
            while chunk := packed.read(1 << 20):
                target.write(chunk)
                _check_unpacked(self, target.tell())
        _check_scratch(self)
        return Source(plain, self.name, self.scratch)


@contextmanager
def opened(path: Path, name: str | None = None) -> Iterator[Source]:
    """The file as it is, checked for size, with scratch space that lasts for the block."""
    path = Path(path)
    name = name or path.name
    try:
        if not path.is_dir():
            if not path.is_file():
                raise InputError(f"{name}: no such file. Check the path and its spelling.")
            _check_size(name, path.stat().st_size)
            path.open("rb").close()
    except OSError as error:
        raise InputError(f"{name} cannot be opened: {error.strerror}.") from error
    with tempfile.TemporaryDirectory(prefix="clearway-") as scratch:
        yield Source(path, name, Path(scratch))


def _check_size(name: str, size: int) -> None:
    if size == 0:
        raise InputError(f"{name} is empty. Export or download it again.")
    if size > limits.MAX_UPLOAD_BYTES:
        raise InputError(
            f"{name} has {size / 1e6:,.0f} MB and the limit is "
            f"{limits.MAX_UPLOAD_BYTES / 1e6:,.0f} MB. Cut it to the study area."
        )


def _check_unpacked(source: Source, size: int) -> None:
    limit = limits.MAX_UNPACKED_BYTES
    if size > limit:
        raise InputError(
            f"{source.name} unpacks to more than the limit of {limit / 1e6:,.0f} MB. "
            "Cut it to the study area."
        )
    if size > limit / 20 and size > limits.MAX_PACKING_RATIO * source.path.stat().st_size:
        raise InputError(
            f"{source.name} unpacks to more than {limits.MAX_PACKING_RATIO} times its size, "
            "which is the limit. Check the file, or give it unpacked."
        )


def _check_scratch(source: Source) -> None:
    """Archives inside archives share one allowance."""
    used = sum(path.stat().st_size for path in source.scratch.rglob("*") if path.is_file())
    if used > limits.MAX_UNPACKED_BYTES:
        _check_unpacked(source, used)


def _too_many_members(name: str) -> InputError:
    return InputError(
        f"{name} holds more than the limit of {limits.MAX_ARCHIVE_MEMBERS:,} files. "
        "Give only the ones to import."
    )


@contextmanager
def _undamaged(name: str) -> Iterator[None]:
    try:
        yield
    except (*_DAMAGE, UnicodeDecodeError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(
            f"{name} is damaged or cut short ({cause}). Download or pack it again."
        ) from error


def _entry_name(entry: zipfile.ZipInfo) -> str:
    name = entry.filename
    if not entry.flag_bits & _ZIP_UTF8_FLAG:  # macOS writes UTF-8 names and does not say so.
        try:
            name = name.encode("cp437").decode("utf-8")
        except UnicodeError:
            name = entry.filename
    return name.replace("\\", "/")


def _is_clutter(inner: str) -> bool:
    return any(part.startswith((".", "__MACOSX", "~$")) for part in PurePosixPath(inner).parts)
