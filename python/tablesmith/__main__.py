"""The `tablesmith` command, which is a program of its own inside the package."""

import os
import signal
import sys

from ._worker import COMMAND


def main() -> None:
    # Python ignores this signal, and the command would inherit that.
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    os.execv(COMMAND, ["tablesmith", *sys.argv[1:]])


if __name__ == "__main__":
    main()
