"""Times a report in headless Chromium, until its scripts have run and its first screen is painted."""

import argparse
import os
import shutil
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

RUNS = 5


def seconds(browser, page, scratch):
    root = ["--no-sandbox"] if os.geteuid() == 0 else []  # Chromium refuses to start without it.
    command = [browser, "--headless", "--disable-gpu", "--disable-background-networking", *root]
    command += ["--window-size=1280,1000", f"--screenshot={scratch / 'page.png'}", page.as_uri()]
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start


def main():
    parser = argparse.ArgumentParser(prog="benchmarks/run page", description=__doc__)
    parser.add_argument("report", type=Path, help="a report.html")
    page = parser.parse_args().report.resolve()
    if not page.is_file():
        parser.error(f"{page} is no file")
    browser = shutil.which("chromium") or parser.error("chromium is not on the PATH")
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        blank = scratch / "blank.html"
        blank.write_text("<!DOCTYPE html>")
        runs = [[seconds(browser, p, scratch) for p in (blank, page)] for _ in range(RUNS)]
    empty, full = (statistics.median(times) for times in zip(*runs))
    size = page.stat().st_size / 1e6
    print(f"{size:.1f} MB: {full - empty:.2f} s, beyond the browser's {empty:.2f} s for a blank page")


if __name__ == "__main__":
    main()
