"""Builds the wheel: the module by maturin, then the command, its TeX files, libraries and licences.

Usage: build_wheel.py BINARY OUTPUT CARGO_FLAGS. It runs on Debian or Ubuntu, whose packages it gathers from.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MAX_BYTES = 60_000_000
# What the LaTeX format and the built-in templates read. Packages go whole, as their licence asks.
TEX_FOLDERS = {
    "/usr/share/texlive/texmf-dist": [
        "fonts/tfm/public/cm",
        "fonts/tfm/public/latex-fonts",
        *(f"tex/generic/{name}" for name in ["atbegshi", "babel", "hyphen", "tex-ini-files", "unicode-data"]),
        *(f"tex/latex/{name}" for name in ["amsmath", "atveryend", "base", "booktabs", "colortbl", "firstaid"]),
        *(f"tex/latex/{name}" for name in ["graphics", "graphics-cfg", "graphics-def", "l3backend", "l3kernel"]),
        "tex/latex/tools",
    ],
    "/usr/share/texmf": [f"fonts/opentype/public/{name}" for name in ["lm", "lm-math", "tex-gyre"]],
}
# Nearly all of babel's files, and read only by documents that load it.
LEFT_OUT = shutil.ignore_patterns("locale")
LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice|copyright", re.IGNORECASE)


def run(*command: str | Path) -> str:
    # The tools are those of this virtual environment, which is not activated.
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    return subprocess.check_output(command, text=True, cwd=ROOT, env={**os.environ, "PATH": path})


def only(folder: Path, pattern: str) -> Path:
    [found] = folder.glob(pattern)
    return found


def gather_tex(tree: Path) -> list[Path]:
    """Gives the files that it took."""
    taken = []
    for root, folders in TEX_FOLDERS.items():
        for folder in folders:
            shutil.copytree(Path(root, folder), tree / folder, ignore=LEFT_OUT)
            taken += [path for path in Path(root, folder).iterdir() if path.is_file()]
    return taken


def debian_notices(files: list[Path]) -> str:
    """The copyright files of the packages that own `files`, and the common licences that they name."""
    owners = {re.split("[:,]", line)[0] for line in run("dpkg-query", "--search", *files).splitlines()}
    texts = {owner: Path("/usr/share/doc", owner, "copyright").read_text() for owner in sorted(owners)}
    for name in sorted(set(re.findall(r"/usr/share/common-licenses/[\w.-]*\w", "".join(texts.values())))):
        texts[name] = Path(name).read_text()
    return "".join(f"==== {name}\n\n{text}\n" for name, text in texts.items())


def libraries(binary: Path) -> list[Path]:
    """As patterns, since a package may list one under /lib or /usr/lib."""
    return [Path("*/" + name) for name in re.findall(r"(\S+) => /", run("ldd", binary))]


def crate_notices() -> str:
    """The licence files of the crates that are linked. Each text stands once, under those that have it."""
    tree = run("cargo", "tree", "--locked", "--workspace", "--edges=normal", "--prefix=none", "--format={p}")
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()}
    crates: dict[str, list[str]] = {}
    for crate in json.loads(run("cargo", "metadata", "--locked", "--format-version=1"))["packages"]:
        if crate["source"] and (crate["name"], f"v{crate['version']}") in linked:
            files = sorted(Path(crate["manifest_path"]).parent.rglob("*"))
            texts = [it.read_text(errors="replace") for it in files if LICENCE_FILE.search(it.name) and it.is_file()]
            for text in texts or ["These come without a licence file."]:
                crates.setdefault(text, []).append(f"{crate['name']} {crate['version']} ({crate['license']})")
    return "".join(f"==== {', '.join(names)}\n\n{text}\n" for text, names in crates.items())


def build(binary: Path, output: Path, flags: list[str], work: Path) -> Path:
    module = ["--manifest-path", "python/Cargo.toml", *flags, "--auditwheel", "skip"]
    run("maturin", "build", "--quiet", *module, "--out", work / "module")
    run("wheel", "unpack", only(work / "module", "*.whl"), "--dest", work / "unpacked")
    wheel = only(work / "unpacked", "*")

    folder = wheel / "tablesmith" / "bin"
    folder.mkdir()
    run("strip", binary, "-o", folder / "tablesmith")
    tex_files = gather_tex(folder / "texmf")

    licences = only(wheel, "*.dist-info") / "licenses"
    licences.mkdir(exist_ok=True)
    for path in [*ROOT.glob("LICENSE-*"), Path("/usr/share/doc/texlive-base/Licenses.gz")]:
        shutil.copy(path, licences)
    (licences / "tex-and-fonts.txt").write_text(debian_notices(tex_files))
    (licences / "libraries.txt").write_text(debian_notices(libraries(binary)))
    (licences / "crates.txt").write_text(crate_notices())

    run("wheel", "pack", wheel, "--dest-dir", work)
    run("auditwheel", "repair", only(work, "*.whl"), "--wheel-dir", work / "repaired")
    repaired = only(work / "repaired", "*.whl")
    if repaired.stat().st_size > MAX_BYTES:
        sys.exit(f"{repaired.name} is over {MAX_BYTES:,} bytes; look for what has grown")
    output.mkdir(exist_ok=True)
    return Path(shutil.move(repaired, output / repaired.name))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        print(build(Path(sys.argv[1]).resolve(), Path(sys.argv[2]), sys.argv[3:], Path(temporary)))
