"""Cuts novels into texts of 1,000 words, and times cold runs on all of them against a tenth."""

import argparse
import os
import subprocess
import tempfile
from pathlib import Path

from pipeline import LAUNCHER, Bench

WORDS = 1000
DISPUTED = 10


def excerpts(folder):
    """Yields names and texts; the rest of a novel, which fills no text, is left out."""
    for file in sorted(folder.glob("*.txt")):
        words = file.read_text("utf-8", "replace").split()
        for i in range(len(words) // WORDS):
            yield f"{file.stem}-{i:04}", " ".join(words[i * WORDS : (i + 1) * WORDS])


def cut(folder, scratch):
    """Fills the folders all, tenth and disputed. The disputed texts are the ends of novels."""
    for name in ("all", "tenth", "disputed"):
        (scratch / name).mkdir()
    for i, (name, text) in enumerate(excerpts(folder)):
        for part in ("all", "tenth") if i % 10 == 0 else ("all",):
            (scratch / part / f"{name}.txt").write_text(text, encoding="utf-8")
    novels = sorted(folder.glob("*.txt"))
    for i, file in enumerate(novels[:: max(1, len(novels) // DISPUTED)][:DISPUTED]):
        words = file.read_text("utf-8", "replace").split()
        rest = words[-max(len(words) % WORDS, 100) :]
        (scratch / "disputed" / f"text{i}.txt").write_text(" ".join(rest), encoding="utf-8")


def main():
    parser = argparse.ArgumentParser(prog="benchmarks/run scale", description=__doc__)
    parser.add_argument("data", type=Path, help="holds english-novels")
    parser.add_argument("--only", choices=["count", "cluster", "attribute"])
    parser.add_argument("--launcher", type=Path, default=LAUNCHER)
    parser.add_argument("--threads", type=int, default=os.cpu_count())
    options = parser.parse_args()
    novels = options.data / "english-novels"
    if not any(novels.glob("*.txt")):
        parser.error(f"no .txt files in {novels}")

    launcher = options.launcher.resolve()
    subprocess.run([launcher, "--version"], check=True)  # Builds, so that no timing includes that.
    with tempfile.TemporaryDirectory() as temporary:
        scratch = Path(temporary)
        cut(novels, scratch)
        inputs = {"count": [], "cluster": [], "attribute": [scratch / "disputed", "--known"]}
        for command in [options.only] if options.only else ["cluster", "attribute"]:
            runs = []
            for part in (scratch / "tenth", scratch / "all"):
                # Cold as a user's first run is: the cache is empty, and is filled.
                own = Path(tempfile.mkdtemp(dir=scratch))
                output = ["-o", own / "table.csv"] if command == "count" else ["--out", own / "results"]
                arguments = [command, *inputs[command], part, *output]
                runs.append(
                    Bench(options, own).run(*arguments, java_options="-Xmx2g", launcher=launcher)
                )
                pages = "".join(
                    f", report {page.stat().st_size / 1e6:.1f} MB"
                    for page in own.glob("results/*.html")
                )
                texts = sum(1 for _ in part.iterdir())
                print(f"{command:<10}{texts:>7,} texts {runs[-1]}{pages}", flush=True)
            wall, cpu = runs[1].seconds / runs[0].seconds, runs[1].cpu_seconds / runs[0].cpu_seconds
            print(f"{command:<10}all take {wall:.1f} times a tenth ({cpu:.1f} times the CPU)")


if __name__ == "__main__":
    main()
