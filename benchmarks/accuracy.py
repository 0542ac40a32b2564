"""Scores the default recipe on the real corpora, through the launcher. See docs/accuracy.md."""

import argparse
import json
import os
import random
import shutil
import subprocess
import tempfile
from pathlib import Path

LAUNCHER = Path(__file__).resolve().parent.parent / "stylotrim"
INTRUDERS = ["Bible_Genesis", "Obama_2010", "Obama_2014"]


def run(*words):
    with tempfile.TemporaryDirectory() as out:
        command = [LAUNCHER, *map(str, words), "--json", "--quiet", "--out", out]
        done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode:
        raise SystemExit(done.stderr)
    return json.loads(done.stdout)


def flagged(result):
    return sorted(source["name"] for source in result["sources"] if source["outlier"])


def partition(result, names=lambda name: name):
    return {(names(s["name"]), s["cluster"]) for s in result["sources"]}


def score_corpora(data, seeds):
    mixed = [data / "british-fiction", *(data / f"four-authors/{name}.txt" for name in INTRUDERS)]
    runs = [("four-authors -k 4", [data / "four-authors", "-k", 4, "--noise", "Bible,Obama"])]
    runs += [(folder.name, [folder]) for folder in sorted(data.iterdir()) if folder.is_dir()]
    runs += [
        ("british-fiction + 3, -k 11", [*mixed, "-k", 11, "--noise", "Bible,Obama"]),
        ("british-fiction + 3", mixed),
    ]
    print(f"Worst of {seeds} seeds\n{'run':28}   k    NMI  source ARI  doubtful  flagged")
    for name, words in runs:
        results = [run("cluster", *words, "--seed", seed) for seed in range(1, seeds + 1)]
        worst = min(results, key=lambda result: result["scores"]["nmi"])
        source_ari = min(result["scores"]["sourceAri"] for result in results)
        doubtful = max(sum(s["doubtful"] for s in result["sources"]) for result in results)
        ever_flagged = sorted({source for result in results for source in flagged(result)})
        print(
            f"{name:28} {worst['k']:3} {worst['scores']['nmi']:6.3f} {source_ari:11.3f}"
            f" {doubtful:9}  {len(ever_flagged)} {' '.join(ever_flagged)}",
            flush=True,
        )
        if words is mixed:
            homes = {s["cluster"] for s in worst["sources"] if s["name"] in INTRUDERS} - {0}
            sharing = [s for s in worst["sources"] if s["cluster"] in homes]
            novels = sum(s["name"] not in INTRUDERS for s in sharing)
            print(f"  novels that share a cluster with one of the three: {novels}")


def novels_by_author(folder):
    by_author = {}
    for novel in sorted(folder.iterdir()):
        by_author.setdefault(novel.name.split("_")[0], []).append(novel)
    return by_author


def score_small_corpora(folder, sets):
    """Six authors drawn at random, with fewer or shorter texts than the whole corpus has."""
    by_author = novels_by_author(folder)
    print(f"{folder.name}, {sets} draws of six authors: mean source ARI, right k, called weak")
    for name, fewest, words in [
        ("three novels each", 3, None),
        ("one to three novels each", 1, None),
        ("three texts of 25,000 words", 3, 25_000),
        ("three texts of 5,000 words", 3, 5_000),
    ]:
        chance = random.Random(1)
        results = []
        for _ in range(sets):
            novels = [
                novel
                for author in chance.sample(sorted(by_author), 6)
                for novel in chance.sample(by_author[author], chance.randint(fewest, 3))
            ]
            results.append(run_excerpts(novels, words) if words else run("cluster", *novels))
        ari = sum(result["scores"]["sourceAri"] for result in results) / sets
        right = sum(result["k"] == 6 for result in results)
        weak = sum(result["choice"]["weak"] for result in results)
        print(f"  {name:28} {ari:5.2f} {right:3} {weak:3}", flush=True)


def run_excerpts(novels, words):
    with tempfile.TemporaryDirectory() as excerpts:
        for novel in novels:
            text = novel.read_text("utf-8", "replace").split()[1000 : 1000 + words]
            Path(excerpts, novel.name).write_text(" ".join(text), "utf-8")
        return run("cluster", excerpts, "--no-cache")


def score_strangers(folder, draws):
    by_author = novels_by_author(folder)
    chance = random.Random(1)
    highest = caught = false_alarms = 0
    for author, novels in by_author.items():
        false_alarms += bool(flagged(run("cluster", *novels, "-k", 1)))
        others = [novel for name in by_author if name != author for novel in by_author[name]]
        for stranger in chance.sample(others, draws):
            result = run("cluster", *novels, stranger, "-k", 1)
            strangest = max(result["sources"], key=lambda source: source["outlierScore"])
            highest += strangest["name"] == stranger.stem
            caught += stranger.stem in flagged(result)
    sets = draws * len(by_author)
    print(f"{folder.name}, three novels and a stranger, -k 1:")
    print(f"  the stranger scores highest in {highest} of {sets} sets and is flagged in {caught}")
    print(f"  without a stranger, {false_alarms} of {len(by_author)} sets get a flag")


def score_renaming(folder):
    texts = sorted(folder.iterdir())
    random.Random(1).shuffle(texts)
    real_names = {f"doc{i + 1:03}": text.stem for i, text in enumerate(texts)}
    with tempfile.TemporaryDirectory() as copy:
        for name, text in zip(real_names, texts):
            shutil.copyfile(text, Path(copy, name + ".txt"))
        same = partition(run("cluster", copy), real_names.get) == partition(run("cluster", folder))
    print(f"{folder.name}, renamed and shuffled: {'the same' if same else 'ANOTHER'} partition")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", nargs="?", default=os.environ.get("STYLOTRIM_DATA"))
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--draws", type=int, default=4, help="strangers tried on each author")
    parser.add_argument("--sets", type=int, default=10, help="small corpora of each kind")
    options = parser.parse_args()
    if not options.data:
        parser.error("give the folder of corpora, or set STYLOTRIM_DATA")
    data = Path(options.data)
    score_corpora(data, options.seeds)
    score_renaming(data / "british-fiction")
    curves = run("curves", data / "paper-authors.csv", "--recipe", "paper")
    print("paper-authors.csv, candidates:", *((c["k"], c["kept"]) for c in curves["candidates"]))
    score_strangers(data / "english-novels", options.draws)
    score_small_corpora(data / "english-novels", options.sets)


if __name__ == "__main__":
    main()
