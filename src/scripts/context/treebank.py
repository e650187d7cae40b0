"""Sentences with their tags and trees, and the batches in which the networks see them."""
import random
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

# These say how a word was typed or what its phrase is, which no tag can tell.
LEFT_OUT = ("Typo=", "Style=", "ExtPos=")
NAMES = ["O", "B-PER", "I-PER", "B-ORG", "I-ORG", "B-LOC", "I-LOC"]


@dataclass
class Sentence:
    """A tag is a universal one, the treebank's own and the features. Words count from 1, and the root's head is 0."""

    words: list[str]
    tags: list[str]
    heads: list[int]
    labels: list[str]
    names: list[str]

    def numbers(self, tags: list[str], labels: list[str]) -> list[list[int]]:
        """Returns the tags, heads, labels and names, each by its place among all of its kind."""
        return [[*map(tags.index, self.tags)], self.heads, [*map(labels.index, self.labels)], [*map(NAMES.index, self.names)]]


def rows(*paths: Path) -> Iterator[list[list[str]]]:
    """Yields the columns of each sentence's words."""
    for block in "\n\n".join(path.read_text(encoding="utf-8") for path in paths).split("\n\n"):
        if found := [line.split("\t") for line in block.splitlines() if re.match(r"\d+\t", line)]:
            yield found


def read(*paths: Path) -> list[Sentence]:
    return [Sentence([row[1] for row in words], [tag_of(row) for row in words], [int(row[6]) for row in words],
                     [row[7] for row in words], [row[9].partition("|Name=")[2] or "O" for row in words])
            for words in rows(*paths)]


def name_spans(names: list[str]) -> list[tuple[int, int, str]]:
    """Returns the start, the end and the type of each name."""
    spans: list[tuple[int, int, str]] = []
    for at, name in enumerate(names):
        if name.startswith("I-") and spans and spans[-1][1] == at:
            spans[-1] = (spans[-1][0], at + 1, spans[-1][2])
        elif name != "O":
            spans.append((at, at + 1, name[2:]))
    return spans


def is_tree(heads: list[int]) -> bool:
    above = list(heads)
    for _ in heads:
        above = [head and heads[head - 1] for head in above]
    return heads.count(0) == 1 and not any(above)


def tag_of(row: list[str]) -> str:
    # GUM gives "you" the number of whoever is meant, and the web treebank gives it none.
    is_you = row[3] == "PRON" and "Person=2" in row[5] and "Reflex" not in row[5]
    left_out = (*LEFT_OUT, "Number=") if is_you else LEFT_OUT
    features = "|".join(feature for feature in row[5].split("|") if not feature.startswith(left_out))
    return " ".join(part for part in (row[3], row[4], features) if part not in ("", "_"))


def batches(lengths: Sequence[int], size: int, chance: random.Random | None = None) -> Iterator[list[int]]:
    """Yields the numbers of sentences of like length, with about `size` words in all."""
    order = sorted(range(len(lengths)), key=lambda at: lengths[at] * (chance.uniform(0.95, 1.05) if chance else 1))
    found: list[list[int]] = [[]]
    longest = 0
    for at in order:
        if found[-1] and max(longest, lengths[at]) * (len(found[-1]) + 1) > size:
            found.append([])
            longest = 0
        found[-1].append(at)
        longest = max(longest, lengths[at])
    if chance:
        chance.shuffle(found)
    yield from found


def scores(sentences: list[Sentence], found: list[tuple[str, int, str]]) -> str:
    """Compares a tag, a head and a label for every word in a row with the treebank's."""
    right = [word for it in sentences for word in zip(it.tags, it.heads, it.labels, strict=True)]
    hits = [(a[0].split()[0] == b[0].split()[0], a[0] == b[0], a[1] == b[1],
             a[1] == b[1] and a[2].split(":")[0] == b[2].split(":")[0]) for a, b in zip(right, found, strict=True)]
    return ", ".join(f"{name} {100 * sum(hit[at] for hit in hits) / len(hits):.2f}"
                     for at, name in enumerate(("UPOS", "whole tags", "UAS", "LAS")))
