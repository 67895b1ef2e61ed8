"""Pages are made by the command, in a process of its own: TeX can crash, loop and leak, and runs
one document at a time. src/synth/dataset/worker.rs has the other end."""

import contextlib
import fcntl
import json
import os
import subprocess
import warnings
import weakref
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any, cast

from ._native import Error
from ._sample import Sample

COMMAND = Path(__file__).parent / "bin" / "tablesmith"
# The command's exit code for a fault in its arguments.
USAGE = 2
# Holds a page, so that the worker goes on to the next while this one is read.
PIPE_BYTES = 1 << 20


class Died(Exception):
    """The worker ended without a reason, as when the system kills it for its memory."""


def environment() -> dict[str, str]:
    return {**os.environ, "FONTCONFIG_FILE": str(Path(__file__).with_name("fonts.conf"))}


def describe(arguments: list[str]) -> tuple[dict[str, Any], int]:
    """Checks options of `generate`. Gives a worker's setup, and how many pages one should make."""
    command = [str(COMMAND), "generate", "--describe", *arguments]
    run = subprocess.run(command, env=environment(), capture_output=True, check=False)
    before, _, error = ("\n" + run.stderr.decode(errors="replace")).partition("\nerror: ")
    for warning in before.split("\nwarning: ")[1:]:
        warnings.warn(warning.strip(), stacklevel=3)
    if run.returncode != 0:
        # What follows an empty line is about the command line.
        message = " ".join(error.split("\n\n")[0].split()) or f"the command ended with code {run.returncode}"
        raise (ValueError if run.returncode == USAGE else Error)(message)
    setup, lifetime = json.loads(run.stdout)
    return setup, lifetime


class Worker:
    """It ends when it is stopped or collected, and when the process that started it does."""

    def __init__(self, setup: dict[str, Any]) -> None:
        self.parent, self.made = os.getpid(), 0
        # In a session of its own, Ctrl-C does not reach it.
        self._process = subprocess.Popen(
            [COMMAND, "typeset-worker"],
            env=environment(),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            start_new_session=True,
        )
        self.stop = weakref.finalize(self, _stop, self._process, self.parent)
        self._requests = cast(IO[bytes], self._process.stdin)
        self._replies = cast(IO[bytes], self._process.stdout)
        with contextlib.suppress(OSError):
            fcntl.fcntl(self._replies, fcntl.F_SETPIPE_SZ, PIPE_BYTES)
        self._send({**setup, "parent": self.parent})

    def make(self, indices: list[int]) -> Iterator[tuple[int, Sample]]:
        """The pages of different `indices`, in no fixed order."""
        self._send(indices)
        for _ in indices:
            line = self._replies.readline()
            if not line.endswith(b"\n"):
                raise Died(self._process.wait())
            reply = json.loads(line)
            if "Failed" in reply:
                raise Error(reply["Failed"][1])
            parts = reply["Sent"]
            pixels, record = self._read(parts["pixels"]), self._read(parts["record"])
            kept = {kind: self._read(length) for kind, length in parts["kept"]}
            self.made += 1
            yield parts["index"], Sample(parts["shape"], pixels, record, kept)

    def _send(self, message: object) -> None:
        # A worker that has died is noticed when its replies end.
        with contextlib.suppress(BrokenPipeError):
            self._requests.write(json.dumps(message).encode() + b"\n")
            self._requests.flush()

    def _read(self, length: int) -> bytes:
        data = self._replies.read(length)
        if len(data) < length:
            raise Died(self._process.wait())
        return data


def _stop(process: subprocess.Popen[bytes], parent: int) -> None:
    # A forked process must leave its parent's worker alone.
    if os.getpid() != parent:
        process.returncode = 0
        return
    # Leaving this closes its pipes and waits for it.
    with contextlib.suppress(BrokenPipeError), process:
        process.kill()
