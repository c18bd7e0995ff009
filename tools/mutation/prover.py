"""Compiles proofs against a changed copy of the library. CXX picks the compiler."""
import os
import re
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path
from typing import Iterator, Optional

ROOT = Path(__file__).resolve().parents[2]
CXX = os.environ.get("CXX", "c++")
SECONDS = 120
# What a compiler says of a proof that is false, or cannot be evaluated. Any other error is broken code.
FAILED_PROOF = re.compile(r"proof<.*actual<|failed::proof<|static.assert|non-constant condition|constant expression|"
                          r"constexpr|never finishes|out of memory|memory exhausted")
SHARED_HEADERS = ["algorithm", "array", "optional", "span", "string", "vector", "boost/hana/for_each.hpp",
                  "boost/hana/range.hpp", "boost/multiprecision/cpp_int.hpp"]


class Prover:
    """Works on a snapshot, so that the checkout may change meanwhile."""

    def __init__(self, folder: Path) -> None:
        self.include = Path(shutil.copytree(ROOT / "include", folder / "include"))
        self.proofs = Path(shutil.copytree(ROOT / "proofs", folder / "proofs"))
        is_clang = "clang" in subprocess.run([CXX, "--version"], capture_output=True, text=True, check=True).stdout
        limits = (["-fconstexpr-steps=2147483647", "-ferror-limit=1"] if is_clang else
                  ["-fconstexpr-ops-limit=1073741824", "-fmax-errors=1"])
        self.command = [CXX, "-std=c++20", "-w", *limits, f"-I{self.proofs}"]
        shared = folder / "shared.hpp"
        shared.write_text("".join(f"#include <{name}>\n" for name in SHARED_HEADERS))
        subprocess.run([*self.command, "-x", "c++-header", shared, "-o", f"{shared}.gch"], check=True)
        self.precompiled = ["-include", str(shared)]

    def readers(self) -> dict[Path, str]:
        """Each file of the target proofs, with the list of headers that it reads."""
        files = [path for pattern in ("library/*.cpp", "values/*.cpp", "claims/*.cpp", "*/check*.cpp")
                 for path in sorted(self.proofs.glob(pattern))]
        return {path: subprocess.run([*self.command, f"-I{self.include}", "-MM", path], capture_output=True,
                                     text=True, check=True).stdout for path in files}

    @contextmanager
    def library_with(self, header: str, text: str) -> Iterator[Path]:
        """A folder to search first, which holds the changed header."""
        with tempfile.TemporaryDirectory() as folder:
            changed = Path(folder) / "uhs" / header
            changed.parent.mkdir(parents=True)
            changed.write_text(text)
            yield Path(folder)

    def first_error(self, changes: Path, *arguments: str) -> Optional[str]:
        limited = ["sh", "-c", f'ulimit -v 4000000; exec timeout {SECONDS} "$@"', "sh"]
        done = subprocess.run([*limited, *self.command, *self.precompiled, "-fsyntax-only", f"-I{changes}",
                               f"-I{self.include}", *arguments],
                              capture_output=True, text=True, check=False, env={**os.environ, "LC_ALL": "C"})
        if done.returncode == 0:
            return None
        if done.returncode == 124:
            return "the proof never finishes"
        return next((line for line in done.stderr.splitlines() if "error" in line), done.stderr)
