"""Clustering problems drawn from corpora of Author_Title.txt files, and their score."""

import csv
import random
import re
from collections import defaultdict, namedtuple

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

Problem = namedtuple("Problem", "name corpus shape words files")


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


def lay_out(files, words, folder, chance):
    """One passage of about so many words from each file, clear of its ends; 0 takes it all."""
    if not words:
        return files
    folder.mkdir(parents=True, exist_ok=True)
    for path in files:
        text = read(path)
        size, edge = int(len(text) * words / max(1, words_in(text))), len(text) // 20
        if edge < len(text) - edge - size:
            start = chance.randrange(edge, len(text) - edge - size)
            text = re.sub(r"\A\S{0,20}\s|\s\S{0,20}\Z", "", text[start : start + size])
        (folder / path.name).write_text(text, "utf-8")
    return [folder / path.name for path in files]


def problems(data, work, seeds, varied):
    """Each whole corpus, and the SHAPES for each seed; if `varied`, sets of other sizes too."""
    for name, by_author in corpora(data, work):
        everything = [path for paths in by_author.values() for path in paths]
        yield Problem(name, name, "whole", 0, everything)
        usual = np.median([words_in(read(path)) for path in everything])
        lengths = [w for w in (2000, 5000, 20000) if w < usual] + [0] * int(usual < 20000)
        plans = [plan for seed in seeds for plan in shaped(name, by_author, lengths, seed)]
        plans += other_sizes(name, by_author, lengths) if varied else []
        for shape, words, sizes, key in plans:
            chance = random.Random(f"{key} texts")
            files = [
                path
                for author, size in sizes.items()
                for path in chance.sample(by_author[author], min(size, len(by_author[author])))
            ]
            if len(files) > 1:
                yield Problem(key, name, shape, words, lay_out(files, words, work / key, chance))


def shaped(name, by_author, lengths, seed):
    prolific = [author for author, paths in by_author.items() if len(paths) >= 3]
    for words in lengths if len(prolific) >= 8 else []:
        for shape, (authors, fewest, most) in SHAPES.items():
            key = f"{name}-{shape}-{words}-{seed}"
            chance = random.Random(key)
            pool = prolific if fewest > 1 else list(by_author)
            sizes = {a: chance.randint(fewest, most) for a in chance.sample(pool, authors)}
            if shape == "intruders":
                sizes |= dict.fromkeys(chance.sample([a for a in by_author if a not in sizes], 2), 1)
            yield shape, words, sizes, key


def other_sizes(name, by_author, lengths):
    """So that the number of texts does not give away the shape."""
    chance = random.Random(name)
    authors = list(by_author)
    prolific = [author for author in authors if len(by_author[author]) >= 3]
    ends = [lengths[0], lengths[-1]]

    def some(count):
        return chance.sample(authors, min(count, len(authors)))

    plans = []
    for i in range(4):
        share, texts = chance.uniform(0.4, 0.8), [1000, chance.randint(8, 30)][i % 2]
        plans.append(("large", 0, dict.fromkeys(some(max(2, int(share * len(authors)))), texts)))
    for i in range(6):
        texts = chance.choice([2, 4, 8, 15])
        plans.append(("part", ends[i % 2], dict.fromkeys(some(chance.randint(2, 14)), texts)))
        sizes = {a: chance.randint(1, 3 + i // 3 * 3) for a in some(chance.randint(2, 6))}
        plans.append(("small", [*ends, 600][i % 3], sizes))
    for i, count in enumerate([2, 2, 3, 4, 6, 9, 16, 40, 40]):
        plans.append(("any one", ends[i % 2], {chance.choice(prolific): count}))
    for i, count in enumerate([2, 2, 3, 4, 5, 7, 16, 24] if len(authors) >= 6 else []):
        plans.append(("any lone", ends[i % 2], dict.fromkeys(some(count), 1)))
    for i, count in enumerate([3, 4, 5, 6, 8, 10, 14, 24]):
        main = chance.choice(prolific)
        others = [author for author in some(3) if author != main][: 1 + (i % 4 == 3)]
        plans.append(("stray", ends[i % 2], {main: count} | dict.fromkeys(others, 1)))
    for words in 120, 250, 500, 1000:
        plans.append(("short", words, dict.fromkeys(some(chance.randint(5, 40)), 30)))
        plans.append(("short", words, dict.fromkeys(some(chance.randint(2, 8)), 12)))
    return [(*plan, f"{name}-{i}") for i, plan in enumerate(plans)]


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
