"""Labelled pages by index, without files."""

from __future__ import annotations

import itertools
import operator
import os
import sys
import threading
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from typing import Any, Literal, SupportsIndex

from ._native import Error
from ._sample import Sample
from ._worker import Died, Worker, describe

Path = str | os.PathLike[str]

# As many as `tablesmith generate` makes at most.
MAX_PAGES = 100_000_000
# Pages of one request: enough to keep a worker busy, and few enough to hold.
STEP = 16
# Deaths of workers over one request, after which we give up.
MAX_DEATHS = 3
# The options that the command lets one repeat.
REPEATABLE = {"keep", "corpus", "tables", "pictures", "fonts", "tex_dir"}


class Generator:
    """Makes any page by its index: the same page that `tablesmith generate` writes.

    The options are those of `generate` that shape pages: see `tablesmith generate --help`. Those that
    the command lets you repeat take one value or several. A mix is one text, as in
    `Generator("invoice:3,form:1", language="en:3,de:1")`. Beside them:

    Args:
        pages: The length, which a shuffling DataLoader needs. Without one, there are
            100 million pages.
        jobs: How many worker processes iteration uses.

    Raises:
        ValueError: An option is not valid, or names a profile, template or TeX tree that is not there.
        Error: Another file that an option names cannot be used.

    It can be pickled, forked and shared between threads. Each process and thread that asks for a
    page gets a worker process, which takes half a second to start and up to 500 MB. After that,
    a page costs the same in any order.
    """

    __module__ = "tablesmith"

    def __init__(
        self,
        profile: Path = "default",
        *,
        pages: int | None = None,
        seed: int = 0,
        dpi: int | None = None,
        degrade: Path | None = None,
        language: str | None = None,
        genre: Path | None = None,
        content: Literal["realistic", "unique"] = "realistic",
        images: Literal["png", "jpeg"] = "png",
        quality: int | None = None,
        keep: str | Iterable[str] = (),
        corpus: Path | Iterable[Path] = (),
        tables: Path | Iterable[Path] = (),
        vary: bool = False,
        pictures: Path | Iterable[Path] = (),
        fonts: Path | Iterable[Path] = (),
        templates: Path | None = None,
        tex_dir: Path | Iterable[Path] = (),
        jobs: int = 1,
    ) -> None:
        if operator.index(jobs) < 1:
            raise ValueError(f"jobs must be at least 1, not {jobs}")
        arguments = _arguments(
            profile=profile,
            pages=pages,
            seed=seed,
            dpi=dpi,
            degrade=degrade,
            language=language,
            genre=genre,
            content=content,
            images=images,
            quality=quality,
            keep=keep,
            corpus=corpus,
            tables=tables,
            pictures=pictures,
            fonts=fonts,
            templates=templates,
            tex_dir=tex_dir,
            jobs=jobs,
        )
        if vary:
            arguments.append("--vary")
        self._setup, self._lifetime = describe(arguments)
        self._arguments, self._jobs = arguments, operator.index(jobs)
        self._pages = None if pages is None else operator.index(pages)
        self._local = threading.local()

    def __getitem__(self, index: SupportsIndex) -> Sample:
        """The page of that index. If it cannot be made, this raises `Error`."""
        if isinstance(index, slice):
            raise TypeError("a Generator takes no slice; use batch, as in batch(range(10, 20))")
        return self.batch([index])[0]

    def batch(self, indices: Iterable[SupportsIndex]) -> list[Sample]:
        """The pages of `indices`, in their order. This is a little faster than one at a time."""
        _teach_pytorch_to_collate()
        wanted, samples = (self._checked(index) for index in indices), []
        while step := list(itertools.islice(wanted, STEP)):
            samples += self._make(step)
        return samples

    def __getitems__(self, indices: Iterable[SupportsIndex]) -> list[Sample]:
        # PyTorch calls this.
        return self.batch(indices)

    def __iter__(self) -> Iterator[Sample]:
        """The pages in order, made a little ahead by `jobs` workers."""
        _teach_pytorch_to_collate()
        indices = range(self._pages or MAX_PAGES)
        pool, ahead = ThreadPoolExecutor(self._jobs), deque[Future[list[Sample]]]()
        stopped = threading.Event()
        try:
            for start in indices[::STEP]:
                ahead.append(pool.submit(self._make, list(indices[start : start + STEP]), stopped))
                if len(ahead) > self._jobs:
                    yield from _hand_over(ahead.popleft().result())
            while ahead:
                yield from _hand_over(ahead.popleft().result())
        finally:
            # A thread's worker ends with it, and the interpreter's exit waits for the threads.
            stopped.set()
            pool.shutdown(wait=False, cancel_futures=True)

    def __len__(self) -> int:
        if self._pages is None:
            raise TypeError("this Generator has no length; give it one, as in Generator(pages=10_000)")
        return self._pages

    def __bool__(self) -> bool:
        return True

    def __repr__(self) -> str:
        return f"<Generator {' '.join(self._arguments)}>"

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_local"}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _local=threading.local())

    def _checked(self, index: SupportsIndex) -> int:
        number, count = operator.index(index), self._pages or MAX_PAGES
        if self._pages and -count <= number < 0:
            return number + count
        if not 0 <= number < count:
            raise IndexError(f"there is no page {number}; the pages are 0 to {count - 1}")
        return number

    def _make(self, indices: list[int], stopped: threading.Event | None = None) -> list[Sample]:
        made: dict[int, Sample] = {}
        for _ in range(MAX_DEATHS):
            worker = self._take_worker()
            try:
                for index, sample in worker.make([it for it in dict.fromkeys(indices) if it not in made]):
                    if stopped and stopped.is_set():
                        raise CancelledError
                    made[index] = sample
            except BaseException as cause:
                # Whatever stopped the reading, the rest of its replies would answer the next request.
                worker.stop()
                if not isinstance(cause, Died):
                    raise
                code = cause.args[0]
            else:
                if worker.made < self._lifetime:
                    self._local.worker = worker
                return [made[index] for index in indices]
        raise Error(f"a worker died {MAX_DEATHS} times in a row (code {code}); allow 500 MB for each")

    def _take_worker(self) -> Worker:
        worker: Worker | None = vars(self._local).pop("worker", None)
        return worker if worker and worker.parent == os.getpid() else Worker(self._setup)


def _arguments(**options: object) -> list[str]:
    arguments = []
    for name, given in options.items():
        for value in _values(name, given):
            text = os.fsdecode(value) if isinstance(value, os.PathLike | bytes) else value
            arguments += [] if value is None else [f"--{name.replace('_', '-')}={text}"]
    return arguments


def _values(name: str, given: object) -> list[object]:
    if not isinstance(given, Iterable) or isinstance(given, str | bytes):
        return [given]
    if name not in REPEATABLE:
        mix = '; a mix is one text, as in "first:3,second:1"' if name in ("profile", "language", "genre") else ""
        raise TypeError(f"{name} takes one value, not a {type(given).__name__}{mix}")
    values = list(given)
    # Such as a glob that matches nothing.
    if not values and isinstance(given, Iterator):
        raise ValueError(f"{name} is given, but yields nothing")
    return values


def _teach_pytorch_to_collate() -> None:
    """Pages differ in size, so its default collation can only list them."""
    if collation := sys.modules.get("torch.utils.data._utils.collate"):
        collation.default_collate_fn_map.setdefault(Sample, lambda samples, **_: list(samples))


def _hand_over(samples: list[Sample]) -> Iterator[Sample]:
    """Keeps none that it has given, as its unpacked image would stay in memory."""
    while samples:
        yield samples.pop(0)
