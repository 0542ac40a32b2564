"""Fits the weights of the grouping, and scores them with each corpus left out in turn.

The product computes the terms (CalibrationTerms.java). This script draws the problems and fits the
weights of each step on what the ones before it give. See docs/methods.md.
"""

import argparse
import json
import os
import shutil
import subprocess
import tempfile
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import draws
import numpy as np
import weights as shipped
from scipy.optimize import minimize
from scipy.special import logit
from sklearn.metrics import adjusted_rand_score, roc_auc_score

ALL = "all"
SEEDS = [1, 2, 3, 4, 5, 6]
PAIRS_OF_A_KIND = 20
RIDGE = 1e-5
# A cut whose B-cubed F is this far below the best cut's counts as 1 / e right.
TOLERANCE = 0.02
# What a problem of each shape counts for. This sets the prior of one author, and of all different.
WEIGHTS = dict.fromkeys(draws.MIXED, 1.5) | {
    "whole": 6,
    "most": 2,
    "many": 2,
    "one": 2.5,
    "oeuvre": 5,
    "pieces": 0.5,
    "lone": 5.5,
    "varied": 1.4,
    "lopsided": 1,
    "stranger": 1,
    "works": 1,
}
# The shapes that count towards the share of texts that are not doubtful, and how often.
SCORED = dict.fromkeys([*draws.SHAPES, "oeuvre", "pieces"], 1) | {"whole": len(SEEDS)}

Fitted = dict[str, list[float]]


class Choices(NamedTuple):
    """Choices among alternatives. The arrays but `weights` and `sizes` have a row for each alternative."""

    terms: np.ndarray
    log_priors: np.ndarray
    rightness: np.ndarray
    sizes: np.ndarray
    weights: np.ndarray


@dataclass
class Problem:
    number: int
    corpus: str
    shape: str
    truth: np.ndarray

    def __post_init__(self) -> None:
        sizes = np.bincount(self.truth)
        # These share authors, so none may teach another.
        english = self.corpus in ("british-fiction", "four-authors")
        self.fold = "english-novels" if english else self.corpus
        self.weight = WEIGHTS[self.shape]
        self.alone = sizes[self.truth] == 1
        self.told = len(sizes) if 1 < len(sizes) < len(self.truth) else 0


class Product:
    def __init__(self, class_path: str) -> None:
        main = "org.stylotrim.stylometry.authors.grouping.CalibrationTerms"
        options = ["-Xmx3g", "-XX:+UseSerialGC", "-XX:-DontCompileHugeMethods"]
        command = ["java", *options, "-cp", class_path, main]
        self.java = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
        self.opened = 0

    def send(self, **request: object) -> Any:
        assert self.java.stdout
        print(json.dumps(request), file=self.java.stdin, flush=True)
        return json.loads(self.java.stdout.readline())

    def ask(self, what: str, problem: Problem, fitted: Fitted, **more: object) -> Any:
        return self.send(what=what, problem=problem.number, fitted=fitted, **more)

    def open(self, drawn: draws.Problem, work: Path) -> Problem:
        kept = work / f"{drawn.name}.json"
        files = [] if kept.exists() else draws.lay_out(drawn, work / "texts")
        labels = self.send(what="open", files=list(map(str, files)), kept=str(kept))
        shutil.rmtree(work / "texts", ignore_errors=True)
        self.opened += 1
        return Problem(self.opened - 1, drawn.corpus, drawn.shape, np.unique(labels, return_inverse=True)[1])


def likeliest(choices: Choices) -> np.ndarray:
    """A conditional logit, by the likelihood that the alternative which it picks is right."""
    starts = np.cumsum(choices.sizes) - choices.sizes
    weights, scales = choices.weights / choices.weights.sum(), choices.terms.std(0)
    terms = choices.terms / scales

    def spread(values: np.ndarray) -> np.ndarray:
        return np.repeat(values, choices.sizes)

    def loss(b: np.ndarray) -> tuple[float, np.ndarray]:
        scores = terms @ b + choices.log_priors
        shares = np.exp(scores - spread(np.logaddexp.reduceat(scores, starts)))
        right = np.add.reduceat(shares * choices.rightness, starts) + 1e-300
        slopes = spread(weights) * shares * (1 - choices.rightness / spread(right))
        return RIDGE * b @ b - weights @ np.log(right), slopes @ terms + 2 * RIDGE * b

    return minimize(loss, np.zeros(terms.shape[1]), jac=True, method="BFGS").x / scales


def binary(terms: Any, targets: Any, weight: float) -> Choices:
    """A logistic regression is a choice between its terms and none."""
    n, targets = len(terms), targets * np.ones(len(terms))
    both = np.stack([terms, np.zeros_like(terms)], 1).reshape(2 * n, -1)
    return Choices(both, np.zeros(2 * n), np.c_[targets, 1 - targets].ravel(), np.full(n, 2), np.full(n, weight / n))


def pair_choices(product: Product, problem: Problem, fitted: Fitted) -> Iterator[Choices]:
    """Parts of one work are too alike to show how an author's texts vary."""
    chance = np.random.default_rng(problem.number)
    for same in (True, False) if problem.shape not in ("pieces", "works") else ():
        pairs = np.argwhere(np.tril((problem.truth[:, None] == problem.truth) == same, -1))
        some = chance.permutation(pairs)[:PAIRS_OF_A_KIND].tolist()
        if some:
            yield binary(product.ask("ratio", problem, fitted, pairs=some), same, 1)


def cut_choices(product: Product, problem: Problem, fitted: Fitted) -> Iterator[Choices]:
    cuts = product.ask("cut", problem, fitted)
    scores = np.array([draws.bcubed(problem.truth, np.array(cut["groups"])) for cut in cuts])
    terms, priors = (np.array([cut[key] for cut in cuts]) for key in ("terms", "prior"))
    rightness = np.exp((scores - scores.max()) / TOLERANCE)
    yield Choices(terms, priors, rightness, np.array([len(cuts)]), np.array([problem.weight]))


def stranger_choices(product: Product, problem: Problem, fitted: Fitted) -> Iterator[Choices]:
    """Where the cut joins any texts. A text counts for less in a large corpus, but not in proportion."""
    terms = product.ask("stranger", problem, fitted)
    if problem.shape != "works" and len(terms) > 2:
        yield binary(terms, problem.alone, len(terms) ** 0.5)


def shares_right(problem: Problem, mates: np.ndarray) -> np.ndarray:
    """For each text, the share of its group by its author; if alone, whether any other text is."""
    shared = (mates & (problem.truth[:, None] == problem.truth)).sum(1)
    return np.where(mates.any(1), shared / np.maximum(1, mates.sum(1)), ~problem.alone)


STAGES: dict[str, Callable[[Product, Problem, Fitted], Iterator[Choices]]] = {
    "ratio": pair_choices,
    "cut": cut_choices,
    "stranger": stranger_choices,
}


def fit(product: Product, problems: list[Problem]) -> dict[str, Fitted]:
    """Weights from all the corpora, and from all but each one. A problem's terms come from the
    weights that were fitted without its corpus, as a user's will."""
    folds = [ALL, *sorted({problem.fold for problem in problems})]
    fitted = {fold: {stage: [0.0] * 16 for stage in STAGES} for fold in folds}
    for stage, choices_of in STAGES.items():
        found = [(p.fold, choices) for p in problems for choices in choices_of(product, p, fitted[p.fold])]
        for fold in folds:
            taught = Choices(*map(np.concatenate, zip(*(c for other, c in found if other != fold), strict=True)))
            weights = likeliest(taught)
            if stage == "ratio":
                # Less the odds of one author among the examples, the log odds are a log likelihood ratio.
                weights[0] -= logit(np.average(taught.rightness[::2], weights=taught.weights))
            fitted[fold][stage] = weights.tolist()
    return fitted


def report(product: Product, problems: list[Problem], fitted: dict[str, Fitted]) -> None:
    scores: dict[str, list[float]] = defaultdict(list)
    verdicts = []
    for problem in problems:
        shape = "mixed" if problem.shape in draws.MIXED else problem.shape
        answer = product.ask("partition", problem, fitted[problem.fold])
        groups = np.array(answer["groups"])
        mates = draws.mates(groups)
        score = draws.bcubed(problem.truth, groups)
        scores[shape].append(score)
        if problem.told:
            told = product.ask("partition", problem, fitted[problem.fold], k=problem.told)
            scores[shape + ", told k"].append(draws.bcubed(problem.truth, np.array(told["groups"])))
        if shape == "whole":
            apart = np.where(groups < 0, -1 - np.arange(len(groups)), groups)
            print(
                f"  {problem.corpus:20} F {score:.3f}  ARI {adjusted_rand_score(problem.truth, apart):.3f}"
                f"  {len(set(apart))} groups for {problem.truth.max() + 1} authors"
                + ", weak" * answer["weak"]
                + f"; told k, F {scores['whole, told k'][-1]:.3f}"
            )
        if shape in ("oeuvre", "pieces"):
            scores["one hand firmly divided"].append(score < 0.8 and not answer["weak"])
        if problem.shape in ("intruders", "stranger"):
            scores[f"{problem.shape}: AUC"].append(roc_auc_score(problem.alone, answer["strangeness"]))
            scores[f"{problem.shape}: caught"].append(1 - mates.any(1)[problem.alone].mean())
            scores[f"{problem.shape}: wrongly"].append(1 - mates.any(1)[~problem.alone].mean())
        for source, right, grouped in zip(answer["judged"], shares_right(problem, mates), mates.any(1), strict=True):
            sure = grouped and not (source["doubtful"] or answer["weak"])
            verdicts.append((grouped, source["probability"], right))
            for _ in range(SCORED.get(problem.shape, 0)):
                scores["not doubtful: share"].append(sure)
                scores["not doubtful: right"] += [right] * int(sure)
    for name, values in sorted(scores.items()):
        print(f"  {name:24} {np.mean(values):.3f}")
    reliability(*np.array(verdicts).T)


def reliability(grouped: np.ndarray, said: np.ndarray, right: np.ndarray) -> None:
    print("  probability    in a group: texts, said, right    alone: texts, said, right")
    for low, high in pairwise([0, 0.2, 0.5, 0.7, 0.8, 0.9, 0.95, 1]):
        line = f"  {low:.2f}-{high:.2f}"
        for inside in ((low < said) & (said <= high) & (grouped == side) for side in (1, 0)):
            means = [values[inside].sum() / max(1, inside.sum()) for values in (said, right)]
            line += f"{inside.sum():20} {means[0]:6.2f} {means[1]:6.2f}"
        print(line)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("class_path")
    parser.add_argument("data", nargs="?", default=os.environ.get("STYLOTRIM_DATA"))
    parser.add_argument("--keep", help="a folder that keeps the measured problems for another run")
    options = parser.parse_args()
    if not options.data:
        parser.error("give the folder of corpora, or set STYLOTRIM_DATA")
    product = Product(options.class_path)
    with tempfile.TemporaryDirectory() as temporary:
        work = Path(options.keep or temporary)
        work.mkdir(exist_ok=True)
        drawn = draws.problems(Path(options.data), work, seeds=SEEDS, varied=40)
        problems = [product.open(problem, work) for problem in drawn]
    fitted = fit(product, problems)
    print(f"{len(problems)} problems, each with weights fitted without its corpus:")
    report(product, problems, fitted)
    values = {
        f"{stage}.{term}": value
        for stage, found in fitted[ALL].items()
        for term, value in zip(shipped.read(f"grouping.{stage}"), found, strict=True)
    }
    shipped.write("grouping", values, (problem.corpus for problem in problems))


if __name__ == "__main__":
    main()
