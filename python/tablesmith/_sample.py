"""One generated page."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

from . import _native

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


class Sample:
    """A page of a `Generator`, as `tablesmith generate` would write it.

    Its image and record are unpacked when they are first used. Until then it is small, and cheap
    to send between processes.

    Attributes:
        kept: The bytes of the sources that `keep` asks for, under "tex", "svg" and "pdf".
    """

    __module__ = "tablesmith"

    kept: dict[str, bytes]

    def __init__(self, shape: list[int], pixels: bytes, record: bytes, kept: dict[str, bytes]) -> None:
        self._shape, self._pixels, self._record, self.kept = shape, pixels, record, kept

    @cached_property
    def image(self) -> NDArray[np.uint8]:
        """Height × width for a grey page, and height × width × 3 (RGB) for one with colour."""
        # Here, so that the command starts without it.
        import numpy as np

        height, width, channels = self._shape
        pixels = np.frombuffer(_native.unpack(self._pixels, height, width * channels), np.uint8)
        return pixels.reshape((height, width) if channels == 1 else self._shape)

    @cached_property
    def page(self) -> dict[str, Any]:
        """The page record: its `tables`, `words`, `rules` and `blocks`, in pixels from the top left."""
        return _native.parse_record(self._record)

    def __repr__(self) -> str:
        page = self.page
        return f"<Sample {page['id']}: {page['width']} × {page['height']}, tables: {len(page['tables'])}>"
