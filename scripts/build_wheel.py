"""Builds the wheel: the module by maturin, then the command, its TeX files, libraries and licences.

Usage: build_wheel.py BINARY OUTPUT CARGO_FLAGS. It runs on Debian or Ubuntu, whose packages it gathers from.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from wheel_licences import add_licences, refuse_unlinked_code

ROOT = Path(__file__).resolve().parent.parent
MAX_BYTES = 60_000_000
# What the LaTeX format and the built-in templates read. Packages go whole, as their licence asks.
TEX_FOLDERS = (ROOT / "templates/latex/packages.txt").read_text().split()
TEX_ROOTS = [Path("/usr/share/texlive/texmf-dist"), Path("/usr/share/texmf")]
# Nearly all of babel's files, and read only by documents that load it.
LEFT_OUT = shutil.ignore_patterns("locale")
# ICU's names of currencies, languages, regions, units and time zones, and its rules for sorting, spelling
# numbers and transliterating. TeX asks for none of them, and they are a tenth of the wheel.
ICU_LEFT_OUT = ["coll", "curr", "lang", "rbnf", "region", "translit", "unit", "zone"]


def run(*command: str | Path) -> str:
    # The tools are those of this virtual environment, which is not activated. Debian has icupkg in sbin.
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}{os.pathsep}/usr/sbin"
    return subprocess.check_output(command, text=True, cwd=ROOT, env={**os.environ, "PATH": path})


def only(folder: Path, pattern: str) -> Path:
    [found] = folder.glob(pattern)
    return found


def gather_tex(tree: Path) -> list[Path]:
    """Gives the files that it took."""
    taken = []
    for folder in TEX_FOLDERS:
        source = next((root / folder for root in TEX_ROOTS if (root / folder).is_dir()), None)
        if source is None:
            sys.exit(f"the TeX tree lacks {folder}; run `make packages`")
        shutil.copytree(source, tree / folder, ignore=LEFT_OUT)
        taken += [path for path in source.iterdir() if path.is_file()]
    return taken


def drop_icu_locales(library: Path, work: Path) -> None:
    """Puts a smaller package of ICU's data in the place of the library's own, and zeros after it."""
    [version] = re.findall(r"\.so\.(\d+)", library.name)
    whole = work / f"icudt{version}l.dat"
    run("objcopy", "--output-target", "binary", "--only-section", ".rodata", library, whole)
    data = whole.read_bytes()
    for folder in ICU_LEFT_OUT:
        run("icupkg", "--remove", f"{folder}/*", whole)
    library.write_bytes(library.read_bytes().replace(data, whole.read_bytes().ljust(len(data), b"\0")))


def unpack(packed: Path, folder: Path) -> Path:
    run("wheel", "unpack", packed, "--dest", folder)
    return only(folder, "*")


def pack(wheel: Path, folder: Path) -> Path:
    folder.mkdir()
    run("wheel", "pack", wheel, "--dest-dir", folder)
    return only(folder, "*.whl")


def build(binary: Path, output: Path, flags: list[str], work: Path) -> Path:
    module = ["--manifest-path", "python/Cargo.toml", *flags, "--auditwheel", "skip"]
    run("maturin", "build", "--quiet", *module, "--out", work / "module")
    wheel = unpack(only(work / "module", "*.whl"), work / "unpacked")

    native = only(wheel / "tablesmith", "_native*.so")
    refuse_unlinked_code(native)
    refuse_unlinked_code(binary)
    run("strip", native)

    folder = wheel / "tablesmith" / "bin"
    folder.mkdir()
    run("strip", binary, "-o", folder / "tablesmith")
    tex_files = gather_tex(folder / "texmf")

    # Only auditwheel knows which libraries go in, so the licences come after it.
    run("auditwheel", "repair", pack(wheel, work / "bare"), "--wheel-dir", work / "repaired")
    wheel = unpack(only(work / "repaired", "*.whl"), work / "whole")
    drop_icu_locales(only(wheel, "*.libs/libicudata*"), work)
    add_licences(wheel, binary, tex_files)
    repaired = pack(wheel, work / "licensed")
    if repaired.stat().st_size > MAX_BYTES:
        sys.exit(f"{repaired.name} is over {MAX_BYTES:,} bytes; look for what has grown")
    output.mkdir(exist_ok=True)
    return Path(shutil.move(repaired, output / repaired.name))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        print(build(Path(sys.argv[1]).resolve(), Path(sys.argv[2]), sys.argv[3:], Path(temporary)))
