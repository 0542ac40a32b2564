"""Clustering problems drawn from corpora of Author_Title.txt files, and their score."""

import csv
import functools
import math
import random
import re
import statistics
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

WORD = re.compile(r"[\u3040-\u30ff\u4e00-\u9fff]|[^\W\d_\u3040-\u30ff\u4e00-\u9fff]+")
NO_TRUTH = ("Disputed", "Target")
SCENES = "kinsmen-scenes"  # The scenes of one play share their subject.
SONNETS_IN_A_TEXT = 25

# The number of authors, and the fewest and most texts of each.
SHAPES = {
    "even": (6, 3, 3),
    "ragged": (10, 1, 6),
    "few": (3, 3, 10),
    "intruders": (3, 3, 6),  # and two authors of one text
    "one": (1, 3, 10),
    "lone": (10, 1, 1),
}
MIXED = ("even", "ragged", "few", "intruders")

MOST_WORDS = 400_000


class Part(NamedTuple):
    """So many passages of a file, of about so many words; 0 words takes it all."""

    path: Path
    words: int
    count: int = 1


class Problem(NamedTuple):
    name: str
    corpus: str
    shape: str
    words: int
    parts: list[Part]


Corpus = dict[str, list[Path]]
Plan = tuple[str, int, list[Part]]


@functools.lru_cache(maxsize=300)
def read(path):
    try:
        return path.read_bytes().decode("utf-8-sig")
    except UnicodeDecodeError:
        return path.read_bytes().decode("cp1252", "replace")


def words_in(text):
    middle = text[len(text) // 2 :][:20000]
    return len(text) * len(WORD.findall(middle)) / max(1, len(middle))


def corpora(data, work):
    """Each corpus's files by author. Sonnets are gathered into texts, under `work`."""
    folders = [folder for folder in sorted(data.iterdir()) if folder.name != SCENES]
    if (data / "spanish-sonnets.csv").exists():
        folders.append(gather_sonnets(data / "spanish-sonnets.csv", work / "spanish-sonnets"))
    for folder in folders:
        by_author = defaultdict(list)
        for path in sorted(folder.glob("*.txt")):
            if not path.name.startswith(NO_TRUTH):
                by_author[path.name.split("_")[0]].append(path)
        if len(by_author) > 1:
            yield folder.name, dict(by_author)


def gather_sonnets(table, folder):
    by_poet = defaultdict(dict)
    with open(table, encoding="utf-8") as rows:
        for row in csv.DictReader(rows):
            by_poet[row["author"]][row["text"]] = None
    folder.mkdir(parents=True, exist_ok=True)
    for poet, sonnets in enumerate(map(list, by_poet.values())):
        for i in range(min(8, len(sonnets) // SONNETS_IN_A_TEXT)):
            text = "\n\n".join(sonnets[i * SONNETS_IN_A_TEXT : (i + 1) * SONNETS_IN_A_TEXT])
            (folder / f"Poet{poet}_{i}.txt").write_text(text, "utf-8")
    return folder


def passages(text: str, words: int, count: int, chance: random.Random) -> list[str]:
    """Up to `count` passages that do not overlap, clear of the ends; the text if it is short."""
    size, edge = int(len(text) * words / max(1, words_in(text))), len(text) // 20
    starts = range(edge, len(text) - edge - size, size) if words else range(0)
    chosen = chance.sample(starts, min(count, len(starts)))
    return [re.sub(r"\A\S{0,20}\s|\s\S{0,20}\Z", "", text[s : s + size]) for s in chosen] or [text]


def lay_out(problem: Problem, folder: Path) -> list[Path]:
    """The problem's files, written under `folder` unless they are whole texts."""
    if not any(part.words for part in problem.parts):
        return [part.path for part in problem.parts]
    folder.mkdir(parents=True, exist_ok=True)
    chance, files = random.Random(problem.name), []
    for part in problem.parts:
        for text in passages(read(part.path), part.words, part.count, chance):
            # Digits would make the texts look like parts of one work.
            title = "".join("bfghknprst"[int(digit)] + "a" for digit in f"{len(files):03}"[::-1])
            files.append(folder / f"{part.path.name.split('_')[0]}_{title}.txt")
            files[-1].write_text(text, "utf-8")
    return files


def problems(data: Path, work: Path, seeds: list[int], varied: int = 0) -> Iterator[Problem]:
    """Each whole corpus, the named shapes for each seed, and so many `varied` sets of any shape."""
    for name, by_author in corpora(data, work):
        everything = [path for paths in by_author.values() for path in paths]
        yield Problem(name, name, "whole", 0, [Part(path, 0) for path in everything])
        sizes = {path: words_in(read(path)) for path in everything}
        usual = statistics.median(sizes.values())
        for seed in seeds:
            most = most_of(everything, random.Random(f"{name} {seed} most"))
            yield Problem(f"{name}-{seed}-most", name, *most)
            for i, plan in enumerate(with_a_stranger(by_author, usual, random.Random(f"{name} {seed} stranger"))):
                yield Problem(f"{name}-{seed}-stranger-{i}", name, *plan)
            chance = random.Random(f"{name} {seed}")
            plans = [*shaped(by_author, usual, chance), *of_one_hand(by_author, sizes, chance)]
            for i, plan in enumerate(plans):
                yield Problem(f"{name}-{seed}-{i}", name, *plan)
        for words in (800, 1500, 3000) if varied else ():
            key = f"{name}-many-{words}"
            yield Problem(key, name, *many_excerpts(everything, words, random.Random(key)))
        for i in range(varied):
            key = f"{name}-varied-{i}"
            plan = any_shape(by_author, usual, random.Random(key))
            if len(plan[2]) > 1:
                yield Problem(key, name, *plan)
        for i in range(varied // 3):
            key = f"{name}-works-{i}"
            plan = works_in_parts(by_author, usual, random.Random(key))
            if usual > 5000 and len(plan[2]) > 1:
                yield Problem(key, name, *plan)
            key = f"{name}-part-{i}"
            plan = some_authors(by_author, usual, random.Random(key))
            if len(plan[2]) > 1:
                yield Problem(key, name, *plan)
            key = f"{name}-lopsided-{i}"
            plan = lopsided(by_author, usual, random.Random(key))
            if len(plan[2]) > 10:
                yield Problem(key, name, *plan)


def draw(by_author: Corpus, sizes: dict[str, int], chance: random.Random) -> list[Path]:
    return [
        path
        for author, size in sizes.items()
        for path in chance.sample(by_author[author], min(size, len(by_author[author])))
    ]


def most_of(paths: list[Path], chance: random.Random) -> Plan:
    """Half or more of a corpus, uncut: there are too few whole corpora to fit to."""
    some = chance.sample(paths, round(len(paths) * chance.uniform(0.5, 0.9)))
    return "most", 0, [Part(path, 0) for path in some]


def many_excerpts(paths: list[Path], words: int, chance: random.Random) -> Plan:
    """Up to 500 excerpts, spread over all the texts."""
    each = max(1, chance.randint(150, 500) // len(paths))
    return "many", words, [Part(path, words, each) for path in paths]


def shaped(by_author: Corpus, usual: float, chance: random.Random) -> Iterator[Plan]:
    prolific = [author for author, paths in by_author.items() if len(paths) >= 3]
    lengths = [w for w in (2000, 5000, 20000) if w < usual] + [0] * int(usual < 20000)
    for words in lengths if len(prolific) >= 8 else []:
        for shape, (authors, fewest, most) in SHAPES.items():
            pool = prolific if fewest > 1 else list(by_author)
            sizes = {a: chance.randint(fewest, most) for a in chance.sample(pool, authors)}
            if shape == "intruders":
                others = [author for author in by_author if author not in sizes]
                sizes |= dict.fromkeys(chance.sample(others, 2), 1)
            yield shape, words, [Part(path, words) for path in draw(by_author, sizes, chance)]


def with_a_stranger(by_author: Corpus, usual: float, chance: random.Random) -> Iterator[Plan]:
    """3 to 12 texts of one author, and one of another."""
    prolific = [author for author, paths in by_author.items() if len(paths) >= 3]
    for words in 3000, 0 if usual < 20000 else 15000:
        main = chance.choices(prolific, [len(by_author[author]) for author in prolific])[0]
        other = chance.choice([author for author in by_author if author != main])
        paths = draw(by_author, {main: chance.randint(3, 12), other: 1}, chance)
        yield "stranger", words, [Part(path, words) for path in paths]


def of_one_hand(by_author: Corpus, sizes: dict[Path, float], chance: random.Random) -> Iterator[Plan]:
    """Up to 24 works of one author, and one work in pieces."""
    prolific = [author for author, paths in by_author.items() if len(paths) >= 8]
    for author, words in zip(chance.sample(prolific, len(prolific)), (10000, 5000)):
        yield "oeuvre", words, [Part(path, words) for path in draw(by_author, {author: 24}, chance)]
    long = [path for path, words in sizes.items() if words > 80000]
    if long:
        yield "pieces", 5000, [Part(chance.choice(long), 5000, 14)]


def any_shape(by_author: Corpus, usual: float, chance: random.Random) -> Plan:
    """2 to 200 texts of any lengths. Their authors follow a Chinese restaurant process of any
    concentration, so that the number of texts does not give away the shape."""

    def between(least: float, most: float) -> float:
        return math.exp(chance.uniform(math.log(least), math.log(most)))

    texts = round(between(2, chance.choice([20, 200])))
    concentration = between(0.05, 100)
    sizes: list[int] = []
    for _ in range(texts):
        [table] = chance.choices(range(len(sizes) + 1), [*sizes, concentration])
        sizes += [0] * (table == len(sizes))
        sizes[table] += 1
    authors = chance.sample(list(by_author), len(by_author))
    chosen = {}
    for size in sorted(sizes, reverse=True)[: len(authors)]:
        author = max(authors, key=lambda a: min(size, len(by_author[a])))
        authors.remove(author)
        chosen[author] = size
    words = round(between(300, min(1.5 * usual, 40000, MOST_WORDS / texts)))
    spread = chance.choice([1, 1, 4])
    paths = draw(by_author, chosen, chance)
    return "varied", words, [Part(p, round(words * between(1 / spread, spread))) for p in paths]


def some_authors(by_author: Corpus, usual: float, chance: random.Random) -> Plan:
    """Up to 60 texts of each of a few authors, the prolific ones more often."""
    wanted = chance.choice([2, 2, 3, 4, 6, 10])
    authors = chance.choices(list(by_author), [len(paths) for paths in by_author.values()], k=wanted)
    paths = draw(by_author, dict.fromkeys(authors, chance.choice([10, 25, 60])), chance)
    words = chance.choice([1500, 5000, 0 if usual < 25000 else 15000])
    return "varied", words, [Part(path, words) for path in paths]


def lopsided(by_author: Corpus, usual: float, chance: random.Random) -> Plan:
    """Up to 40 texts of a prolific author, and one to four of another."""
    [main] = chance.choices(list(by_author), [len(paths) ** 2 for paths in by_author.values()])
    other = chance.choice([author for author in by_author if author != main])
    paths = draw(by_author, {main: 40, other: chance.randint(1, 4)}, chance)
    words = chance.choice([3000, 8000, 0 if usual < 25000 else 20000])
    return "lopsided", words, [Part(path, words) for path in paths]


def works_in_parts(by_author: Corpus, usual: float, chance: random.Random) -> Plan:
    """A few works, each in several parts, so that the clearest groups need not be authors."""
    authors = chance.sample(list(by_author), min(len(by_author), chance.choice([1, 1, 2, 2, 3, 5])))
    paths = draw(by_author, {author: chance.randint(1, 3) for author in authors}, chance)
    words = min(chance.choice([1500, 3000, 8000]), round(usual / 5))
    return "works", words, [Part(path, words, chance.randint(2, 6)) for path in paths]


def bcubed(truth, groups):
    """B-cubed F. A text with a negative group is alone."""
    groups = np.where(groups < 0, -1 - np.arange(len(groups)), groups)
    same, together = truth[:, None] == truth, groups[:, None] == groups
    both = (same & together).sum(1)
    precision, recall = (both / together.sum(1)).mean(), (both / same.sum(1)).mean()
    return 2 * precision * recall / (precision + recall)


def mates(groups):
    """For each pair of different texts, whether they are in one group."""
    return (groups[:, None] == groups) & (groups >= 0) & ~np.eye(len(groups), dtype=bool)
