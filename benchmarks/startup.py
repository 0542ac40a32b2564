"""Short runs of this checkout beside those of another build, such as the last release, in turns."""

import argparse
import os
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def seconds(launcher, arguments, cache):
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        subprocess.run([launcher, *arguments], cwd=folder, check=True, stdout=subprocess.DEVNULL,
                       env=os.environ | {"STYLOTRIM_CACHE": cache})
        return time.perf_counter() - start


def main():
    parser = argparse.ArgumentParser(prog="benchmarks/run startup", description=__doc__)
    parser.add_argument("other", type=Path, help="the other build's launcher")
    parser.add_argument("--runs", type=int, default=5, help="runs to take the median of")
    args = parser.parse_args()
    cases = {"sample": ["cluster", ROOT / "corpora" / "sample", "--no-cache"]}
    if "STYLOTRIM_DATA" in os.environ:
        table = Path(os.environ["STYLOTRIM_DATA"]).resolve() / "paper-authors.csv"
        cases["paper's table"] = ["cluster", table, "--recipe", "paper", "-k", "4", "--keep", "189"]
    else:
        print("Set STYLOTRIM_DATA to time the paper's table too.")
    launchers = [ROOT / "stylotrim", args.other.resolve()]
    with tempfile.TemporaryDirectory() as cache:
        for launcher in launchers:
            seconds(launcher, ["--version"], cache)  # builds, and makes the class-data archive
        for name, arguments in cases.items():
            turns = [[seconds(launcher, arguments, cache) for launcher in launchers]
                     for _ in range(args.runs)]
            ours, theirs = map(statistics.median, zip(*turns))
            print(f"{name:14} this {ours:.2f} s  other {theirs:.2f} s  ratio {ours / theirs:.2f}",
                  flush=True)


if __name__ == "__main__":
    main()
