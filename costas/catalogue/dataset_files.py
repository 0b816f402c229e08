"""The files of a published dataset, in a folder, in a zip archive or on a web server. They are a stranger's."""

import io
import time
import zipfile
import zlib
from collections.abc import Callable
from functools import partial
from os import PathLike, fspath
from pathlib import Path
from urllib.parse import urlsplit, urlunsplit

from ..errors import InputError

MOST_BYTES = 1 << 28
"""The largest file that a build can write is about a quarter of this."""

SILENT_SECONDS = 15
"""How long a host may send nothing."""

MOST_SECONDS = 300
"""How long it may take over one file."""

INDEX = "index.json"
_FOLDERS = ("data/", "", "costas-atlas/")
"""Where the index is: in a site, in its `data/`, and in the archive, whether that is unpacked or not."""


class _AbsentError(InputError):
    """There is no such file."""


class DatasetFiles:
    """Reads the files of the dataset at a place, which is a path or an http(s) address.

    Raises:
        InputError: There is no dataset, or it cannot be reached.
    """

    def __init__(self, place: str | PathLike[str]) -> None:
        self._place = fspath(place)
        self._read, absent = _reader(self._place), []
        for self._folder in _FOLDERS:
            try:
                self.index = self.read(INDEX)
                return
            except _AbsentError as error:
                absent.append(error)
        raise InputError(f"{self._place} holds no dataset: {absent[0]}, and there is no {INDEX} above it either")

    def name(self, path: str) -> str:
        """Return what messages call a file."""
        return f"{self._place.rstrip('/')}/{self._folder}{path}"

    def read(self, path: str) -> bytes:
        """Return the content of a file such as `orders/8.json`, or raise an InputError that says why not."""
        return _explained(partial(self._read, self._folder + path), self.name(path))


def _reader(place: str) -> Callable[[str], bytes]:
    """Return the function that reads a file below a place, up to just past the greatest size."""
    if place.lower().startswith(("http://", "https://")):
        if not place.lower().endswith(".zip"):
            return partial(_fetched, place)
        archive: Path | io.BytesIO = io.BytesIO(_explained(partial(_fetched, place, ""), place))
    elif Path(place).is_dir():
        return partial(_from_folder, Path(place))
    elif Path(place).is_file():
        archive = Path(place)
    else:
        raise InputError(f"there is no file or folder {place}, and an address must begin with http:// or https://")
    try:
        return partial(_from_archive, zipfile.ZipFile(archive))
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        raise InputError(
            f"{place} is not a whole zip archive; a dataset is a site's folder, its data/, its archive or its address"
        ) from None
    except OSError as error:
        raise InputError(f"cannot read {place}: {error.strerror}") from None


def _from_folder(folder: Path, path: str) -> bytes:
    if not (folder / path).is_file():  # Opening a pipe could wait for ever.
        raise FileNotFoundError
    with (folder / path).open("rb") as file:
        return file.read(MOST_BYTES + 1)


def _from_archive(archive: zipfile.ZipFile, path: str) -> bytes:
    if path not in archive.namelist():
        raise FileNotFoundError
    with archive.open(path) as file:
        return file.read(MOST_BYTES + 1)


def _fetched(address: str, path: str) -> bytes:
    from urllib.request import Request, urlopen  # It is slow to import, and few queries need it.

    if path:
        scheme, host, folder, _, _ = urlsplit(address)
        address = urlunsplit((scheme, host, f"{folder.removesuffix('index.html').rstrip('/')}/{path}", "", ""))
    content, deadline = bytearray(), time.monotonic() + MOST_SECONDS
    with urlopen(Request(address, headers={"User-Agent": "costas-atlas"}), timeout=SILENT_SECONDS) as response:
        while len(content) <= MOST_BYTES and (piece := response.read1(1 << 20)):
            content += piece
            if time.monotonic() > deadline:
                raise OSError(f"it took more than {MOST_SECONDS} s")
        if response.length and len(content) <= MOST_BYTES:
            raise OSError(f"the host closed the connection {response.length:,} bytes before the end")
    return bytes(content)


def _explained(read: Callable[[], bytes], name: str) -> bytes:
    """Read a file, and turn each way in which that can fail into a message."""
    from http.client import HTTPException
    from urllib.error import HTTPError, URLError

    try:
        content = read()
    except FileNotFoundError:
        raise _AbsentError(f"{name} is missing") from None
    except HTTPError as error:
        # Some hosts answer 403 for a file that they lack.
        kind = _AbsentError if error.code in (403, 404, 410) else InputError
        raise kind(f"the host answers {error.code} for {name}" + (", so it is missing" * (error.code == 404))) from None
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise InputError(f"cannot unpack {name}, so the archive may be damaged: {error}") from None
    except (OSError, HTTPException, ValueError) as error:
        cause = error.reason if isinstance(error, URLError) else error
        if isinstance(cause, TimeoutError):
            raise InputError(f"cannot read {name}: the host did not answer for {SILENT_SECONDS} s") from None
        raise InputError(f"cannot read {name}: {getattr(cause, 'strerror', None) or cause}") from None
    if len(content) > MOST_BYTES:
        raise InputError(f"{name} is too large: a dataset's file may have at most {MOST_BYTES >> 20} MiB")
    return content
