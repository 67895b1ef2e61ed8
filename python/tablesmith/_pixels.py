"""NumPy arrays and PIL images, as the bytes of a file that the readers take."""

import io
import struct
import sys
import zlib
from typing import Any, Protocol, TypeGuard

import numpy as np

# PNG's colour type by the number of channels: grey, grey with alpha, RGB and RGBA.
COLOR_TYPES = {1: 0, 2: 4, 3: 2, 4: 6}
WHITE = 255
# PIL's modes whose values are wider than a byte, which its conversions clip.
WIDE_MODES = ("I", "F")


class Pixels(Protocol):
    """A NumPy array or a PIL image."""

    @property
    def __array_interface__(self) -> Any: ...


def is_pixels(document: object) -> TypeGuard[Pixels]:
    return isinstance(document, np.ndarray) or _is_pil_image(document)


def _is_pil_image(document: object) -> bool:
    # Pillow is no dependency, and whoever has such an image has imported it.
    module = sys.modules.get("PIL.Image")
    return module is not None and isinstance(document, module.Image)


def encode(image: Any) -> bytes:
    """As a PNG file, without compression."""
    if _is_pil_image(image):
        image = image if image.mode.startswith(WIDE_MODES) else image.convert("RGBA")
    pixels = _as_bytes(np.asarray(image))
    height, width, channels = pixels.shape
    # Each row starts with the number of its filter, and 0 is none.
    rows = np.pad(pixels.reshape(height, -1), ((0, 0), (1, 0)))
    header = struct.pack(">IIBBBBB", width, height, 8, COLOR_TYPES[channels], 0, 0, 0)
    file = io.BytesIO()
    file.write(b"\x89PNG\r\n\x1a\n")
    for kind, data in [(b"IHDR", header), (b"IDAT", zlib.compress(rows.tobytes(), 0)), (b"IEND", b"")]:
        file.write(struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data)))
    return file.getvalue()


def _as_bytes(array: Any) -> Any:
    """Height × width × channels, from 0 to 255."""
    shape = array.shape
    if array.ndim == 2:
        array = array[:, :, np.newaxis]
    if array.ndim != 3 or array.shape[2] not in COLOR_TYPES or array.size == 0:
        raise ValueError(f"an image must be height × width, with 1 to 4 channels last, not of the shape {shape}")
    if array.dtype == np.uint8:
        return array
    if array.dtype.kind not in "biuf" or not np.isfinite(array).all() or array.min() < 0:
        raise ValueError("an image's values must be numbers from 0 to 1, to 255 or to 65535")
    # The type does not tell the range: floats go to 1 or to 255, and 16 bits often come as 32.
    white = next((white for white in (1, WHITE, 65535) if array.max() < white + 0.5), None)
    if white is None:
        raise ValueError(f"an image's values must be at most 65535, and one is {array.max()}")
    return np.minimum(array * np.float32(WHITE / white) + 0.5, WHITE).astype(np.uint8)
