#!/usr/bin/env python3
"""What the report adds to a run: benchmarks/run report ARGUMENTS-OF-CLUSTER...

Paths must be absolute. With no argument it clusters a simulated table of 50,000 chunks.
"""

import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

LAUNCHER = Path(__file__).resolve().parent.parent / "stylotrim"
RUNS = 3


def simulate(table):
    chance = random.Random(1)
    styles = [[400 / (j + 1) * chance.lognormvariate(0, 0.3) for j in range(60)] for _ in range(8)]
    with table.open("w") as out:
        print("id,source,label", *(f"w{j}" for j in range(60)), sep=",", file=out)
        for row in range(50_000):
            author = row // 100 % len(styles)
            counts = (max(0, round(chance.gauss(rate, rate**0.5))) for rate in styles[author])
            print(f"r{row},book{row // 100},author{author}", *counts, sep=",", file=out)
    return [table]


def seconds(folder, *words):
    start = time.perf_counter()
    subprocess.run([LAUNCHER, "cluster", *words], cwd=folder, check=True, capture_output=True)
    return time.perf_counter() - start


with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    words = sys.argv[1:] or simulate(folder / "table.csv")
    # With this file in the way of the default folder, a run without --out makes no report.
    (folder / "stylotrim-results").touch()
    seconds(folder, *words)
    runs = [(seconds(folder, *words), seconds(folder, *words, "--out", f"out{n}")) for n in range(RUNS)]
    bare, full = (statistics.median(times) for times in zip(*runs))
    size = (folder / "out0/report.html").stat().st_size / 1e6
    print(f"{bare:.2f} s without, {full:.2f} s with: {full / bare:.2f} times; page {size:.1f} MB")
