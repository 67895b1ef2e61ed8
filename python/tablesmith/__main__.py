"""The `tablesmith` command, which is a program of its own inside the package."""

import os
import signal
import sys

from ._worker import COMMAND, environment


def main() -> None:
    # Python ignores this signal, and the command would inherit that.
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    os.execve(COMMAND, ["tablesmith", *sys.argv[1:]], environment())


if __name__ == "__main__":
    main()
