"""Times short cold runs of this checkout against another build's, taking turns."""

import argparse
import os
import statistics
import subprocess
import tempfile
from pathlib import Path

from pipeline import LAUNCHER, Bench


def main():
    parser = argparse.ArgumentParser(prog="benchmarks/run startup", description=__doc__)
    parser.add_argument("release", type=Path, help="the other build's launcher")
    parser.add_argument("data", type=Path, help="holds british-fiction and paper-authors.csv")
    parser.add_argument("--launcher", type=Path, default=LAUNCHER, help="ours")
    parser.add_argument("--threads", type=int, default=os.cpu_count())
    parser.add_argument("--repeat", type=int, default=3, help="runs to take the median of")
    options = parser.parse_args()
    cases = {
        "british-fiction --no-cache": [options.data / "british-fiction", "--no-cache"],
        "corpora/sample --no-cache": [LAUNCHER.parent / "corpora/sample", "--no-cache"],
        "paper-authors.csv -k 4": [options.data / "paper-authors.csv", "-k", "4"],
    }
    for path, *_ in cases.values():
        if not path.exists():
            parser.error(f"there is no {path}")

    launchers = [options.launcher.resolve(), options.release.resolve()]
    print(f"{'cluster, with its report':<30}{'ours':>9}{'release':>9}{'ratio':>7}{'of CPU':>8}")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(options, Path(scratch))

        def cluster(launcher, arguments):
            results = Path(tempfile.mkdtemp(dir=scratch)) / "results"
            return bench.run("cluster", *arguments, "--out", results, launcher=launcher)

        for launcher in launchers:
            # A launcher's first run may build the program, or its archive of classes.
            subprocess.run([launcher, "--version"], check=True, stdout=subprocess.DEVNULL)
            cluster(launcher, cases["corpora/sample --no-cache"])
        for name, arguments in cases.items():
            turns = [[cluster(each, arguments) for each in launchers] for _ in range(options.repeat)]
            wall = [statistics.median(run.seconds for run in runs) for runs in zip(*turns)]
            cpu = [statistics.median(run.cpu_seconds for run in runs) for runs in zip(*turns)]
            print(
                f"{name:<30}{wall[0]:7.2f} s{wall[1]:7.2f} s"
                f"{wall[0] / wall[1]:7.2f}{cpu[0] / cpu[1]:8.2f}",
                flush=True,
            )


if __name__ == "__main__":
    main()
