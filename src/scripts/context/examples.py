"""What the student learns from: the treebanks and the teacher's labels, in batches, with noise on the words' features."""
import random
from collections import Counter, defaultdict
from pathlib import Path

import torch
import treebank
from torch import Tensor
from torch.nn import functional

BATCH = 4000
# Each epoch reads the treebanks so often.
TREEBANK_TURNS = 2
FEATURE_DROPOUT = 0.12
LEAST_TAG_COUNT = 40
LEAST_FEATURE_COUNT = 5
LONGEST_FEATURE = 40
CHANGES_CASE = 0.02


def spellings(word: str) -> tuple[str, str, str]:
    return word, word.lower(), word.upper()


class Examples:
    """All words in a row, with the teacher's guesses. The treebank's answers count as guesses that are sure."""

    def __init__(self, labelled: Path, features: Path, gold: list[treebank.Sentence]) -> None:
        # The first part is kept for learning the rules' weights.
        parts = [torch.load(file) for file in sorted(labelled.glob("*.pt"))[1:]]
        self.tags: list[str] = parts[0]["tags"]
        self.labels: list[str] = parts[0]["labels"]
        answers = torch.tensor([word for it in gold for word in zip(*it.numbers(self.tags, self.labels), strict=True)])
        sure = functional.pad(torch.ones(*answers.shape, 1), (0, parts[0]["numbers"].shape[2] - 1))
        self.numbers = torch.cat([part["numbers"] for part in parts] + [(answers[..., None] * sure).short()] * TREEBANK_TURNS)
        self.chances = torch.cat([part["chances"] for part in parts] + [sure.half()] * TREEBANK_TURNS)
        sentences = [words for part in parts for words in part["sentences"]] + [it.words for it in gold] * TREEBANK_TURNS
        self.drop_rare_tags()
        self.starts_by_length: dict[int, list[int]] = defaultdict(list)
        start = 0
        for words in sentences:
            self.starts_by_length[len(words)].append(start)
            start += len(words)
        self.read_features(features, [word for words in sentences for word in words])

    def drop_rare_tags(self) -> None:
        """Each tag costs time for every word. A rare one gives way to the commonest that differs only in its features."""
        counts = torch.bincount(self.numbers[:, 0, 0].long(), minlength=len(self.tags)).tolist()
        by_count = sorted(zip(counts, self.tags, strict=True), reverse=True)
        commonest = {tuple(tag.split()[:2]): tag for _, tag in reversed(by_count)}
        chosen = [tag if count >= LEAST_TAG_COUNT else commonest[tuple(tag.split()[:2])]
                  for count, tag in zip(counts, self.tags, strict=True)]
        self.tags = sorted(set(chosen))
        self.numbers[:, 0] = torch.tensor([*map(self.tags.index, chosen)]).short()[self.numbers[:, 0].long().clamp(max=len(chosen) - 1)]

    def read_features(self, file: Path, words: list[str]) -> None:
        rows = [line.split("\t") for line in file.read_text(encoding="utf-8").split("\n") if line]
        uses, counts = Counter(words), Counter[str]()
        for word, *features in rows:
            counts.update(dict.fromkeys(features, uses[word]))
        self.features = sorted(it for it, count in counts.items() if count >= LEAST_FEATURE_COUNT and len(it) <= LONGEST_FEATURE)
        number = {feature: at for at, feature in enumerate(self.features)}
        width = max(map(len, rows))
        self.row_by_word = {row[0]: at for at, row in enumerate(rows)}
        self.table = torch.tensor([[number.get(feature, -1) for feature in row[1:]] + [-1] * (width - len(row)) for row in rows]).int()
        self.names_word = torch.tensor([feature.startswith(("w ", "l ")) for feature in self.features])
        # A rare word is often hidden, so that the network learns to do without.
        self.hiding = torch.tensor([0.08 + 3 / (4 + counts[row[1]]) for row in rows])
        own = {word: [self.row_by_word[spelling] for spelling in spellings(word)] for word in uses}
        self.words = torch.tensor([own[word] for word in words])

    def batches(self, chance: random.Random) -> list[Tensor]:
        """Each has the places of the words of some sentences, which are equally long."""
        found: list[Tensor] = []
        for length, starts in self.starts_by_length.items():
            chance.shuffle(starts)
            found += (torch.tensor(starts)[:, None] + torch.arange(length)).chunk(1 + len(starts) * length // BATCH)
        chance.shuffle(found)
        return found

    def noisy_features(self, places: Tensor) -> Tensor:
        luck = torch.rand(len(places), 1)
        words = self.words[places, (luck < CHANGES_CASE).long() + 2 * (luck > 1 - CHANGES_CASE / 2)]
        features = self.table[words].long()
        is_hidden = (torch.rand(words.shape) < self.hiding[words])[..., None] & self.names_word[features]
        return features.masked_fill(is_hidden | (torch.rand(features.shape) < FEATURE_DROPOUT), -1)
