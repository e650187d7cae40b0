"""Trains the network that ships on a treebank and on what the teacher has labelled.

student.py words LABELS TREEBANK.conllu...
student.py train LABELS CLUES WEIGHTS DEV.conllu TRAIN.conllu...

The first prints the words whose clues the second needs. The network is that of the class Network, and WEIGHTS is for
the class StudentFiles.
"""
import random
import sys
import time
from collections import Counter, defaultdict
from functools import cache
from pathlib import Path

import torch
import treebank
from noise import dropout
from torch import Tensor, nn
from torch.nn import functional

LAYERS, WORD, MEMORY, ARC, LABEL = 3, 128, 128, 128, 96
DISTANCES = 20
DISTANCE_LIMITS = torch.tensor([1, 2, 3, 4, 6, 9, 14, 22])
EPOCHS = 14
BATCH = 3000
RATE = 4e-3
DROPOUT = 0.12
CLUE_DROPOUT = 0.05
# Each epoch reads the treebank so often.
TREEBANK_TURNS = 2
LEAST_CLUE_COUNT = 5
LONGEST_CLUE = 40
CHANGES_CASE = 0.02
NEVER = -1e4


def spellings(word: str) -> tuple[str, str, str]:
    return word, word.lower(), word.upper()


@cache
def distance_slots(length: int) -> Tensor:
    """For each word and each head, where the query has its score for their distance. Head 0 is that of the root."""
    ahead = torch.arange(length)[None] - torch.arange(length)[:, None]
    slots = 2 * torch.bucketize(ahead.abs(), DISTANCE_LIMITS) + (ahead >= 0)
    return torch.cat([torch.full((length, 1), DISTANCES - 1), slots], 1)


class Student(nn.Module):
    def __init__(self, clues: int, tags: int, labels: int) -> None:
        super().__init__()
        self.clues = nn.EmbeddingBag(clues, WORD, mode="sum")
        self.lstms = nn.ModuleList(nn.LSTM(2 * MEMORY if layer else WORD, MEMORY, batch_first=True, bidirectional=True)
                                   for layer in range(LAYERS))
        self.root = nn.Parameter(0.1 * torch.randn(1, 2 * MEMORY))
        self.summary = nn.Linear(2 * MEMORY, 2 * ARC + 2 * LABEL + tags)
        self.query = nn.Linear(ARC, ARC + DISTANCES)
        self.labels = nn.Linear(LABEL, labels)
        nn.init.normal_(self.clues.weight, std=0.05)
        for name, weight in self.lstms.named_parameters():
            if "bias_ih" in name:
                # A memory starts out by keeping what it has.
                nn.init.ones_(weight[MEMORY:2 * MEMORY])

    def forward(self, clues: Tensor, heads: Tensor | None) -> tuple[Tensor, Tensor, Tensor]:
        """Takes sentences of one length, with -1 for no clue. Scores tags, heads, and the labels for the given heads."""
        count, length = clues.shape[:2]
        sizes = (clues >= 0).sum(-1).flatten()
        state = self.clues(clues[clues >= 0], sizes.cumsum(0) - sizes).view(count, length, WORD).bfloat16()
        with torch.autocast("cpu"):
            for lstm in self.lstms:
                state = lstm(self.drop(state))[0]
            summary = self.summary(torch.cat([self.root.bfloat16().expand(count, 1, -1), self.drop(state)], 1))
            dependent, head, own, above, tags = summary.split([ARC, ARC, LABEL, LABEL, summary.shape[2] - 2 * (ARC + LABEL)], -1)
            query = self.query(dependent[:, 1:].relu())
        arcs = query[..., :ARC].float() @ head.relu().float().mT
        arcs = arcs + query[..., ARC:].float().gather(2, distance_slots(length).expand(count, -1, -1))
        arcs = arcs.masked_fill(torch.eye(length + 1, dtype=torch.bool)[1:], NEVER)
        chosen = arcs.argmax(-1) if heads is None else heads
        pair = own[:, 1:] + above.gather(1, chosen[..., None].expand(-1, -1, LABEL))
        return tags[:, 1:].float(), arcs, self.labels(pair.relu().float())

    def drop(self, state: Tensor) -> Tensor:
        return dropout(state, DROPOUT, self.training)

    def matrices(self) -> list[Tensor]:
        """Returns the weights in the order and the shapes of Network: a row for each input, and last the bias."""
        def gates(weight: Tensor) -> Tensor:
            first, forget, candidate, output = weight.chunk(4)
            return torch.cat([first, forget, output, candidate]).T

        def biased(weight: Tensor, bias: Tensor) -> Tensor:
            return torch.cat([weight, bias[:, None]], 1)

        own = dict(self.lstms.named_parameters())
        sides = [f"{layer}.%s_l0{side}" for layer in range(LAYERS) for side in ("", "_reverse")]
        return [self.clues.weight,
                *(gates(biased(own[side % "weight_ih"], own[side % "bias_ih"] + own[side % "bias_hh"])) for side in sides),
                *(gates(own[side % "weight_hh"]) for side in sides), self.root,
                *(biased(layer.weight, layer.bias).T for layer in (self.summary, self.query, self.labels))]


class Examples:
    """All words in a row, with the teacher's guesses. The treebank's answers count as guesses that are sure."""

    def __init__(self, labelled: Path, clues: Path, gold: list[treebank.Sentence]) -> None:
        saved = torch.load(labelled)
        self.tags: list[str] = saved["tags"]
        self.labels: list[str] = saved["labels"]
        answers = torch.tensor([(self.tags.index(tag), head, self.labels.index(label)) for it in gold
                                for tag, head, label in zip(it.tags, it.heads, it.labels, strict=True)])
        sure = functional.pad(torch.ones(len(answers), 3, 1), (0, saved["numbers"].shape[2] - 1))
        self.numbers = torch.cat([saved["numbers"], *[(answers[..., None] * sure).short()] * TREEBANK_TURNS])
        self.chances = torch.cat([saved["chances"], *[sure.half()] * TREEBANK_TURNS])
        sentences = saved["sentences"] + [it.words for it in gold] * TREEBANK_TURNS
        self.starts_by_length: dict[int, list[int]] = defaultdict(list)
        start = 0
        for words in sentences:
            self.starts_by_length[len(words)].append(start)
            start += len(words)
        self.read_clues(clues, [word for words in sentences for word in words])

    def read_clues(self, file: Path, words: list[str]) -> None:
        rows = [line.split("\t") for line in file.read_text(encoding="utf-8").split("\n") if line]
        uses, counts = Counter(words), Counter[str]()
        for word, *clues in rows:
            counts.update(dict.fromkeys(clues, uses[word]))
        self.clues = sorted(clue for clue, count in counts.items() if count >= LEAST_CLUE_COUNT and len(clue) <= LONGEST_CLUE)
        number = {clue: at for at, clue in enumerate(self.clues)}
        width = max(map(len, rows))
        self.row_by_word = {row[0]: at for at, row in enumerate(rows)}
        self.table = torch.tensor([[number.get(clue, -1) for clue in row[1:]] + [-1] * (width - len(row)) for row in rows]).int()
        self.names_word = torch.tensor([clue.startswith(("w ", "l ")) for clue in self.clues])
        # A rare word is often hidden, so that the network learns to do without.
        self.hiding = torch.tensor([0.02 + 1.5 / (1.5 + counts[row[1]]) for row in rows])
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

    def noisy_clues(self, places: Tensor) -> Tensor:
        luck = torch.rand(len(places), 1)
        words = self.words[places, (luck < CHANGES_CASE).long() + 2 * (luck > 1 - CHANGES_CASE / 2)]
        clues = self.table[words].long()
        is_hidden = (torch.rand(words.shape) < self.hiding[words])[..., None] & self.names_word[clues]
        return clues.masked_fill(is_hidden | (torch.rand(clues.shape) < CLUE_DROPOUT), -1)

    def loss(self, student: Student, places: Tensor) -> Tensor:
        numbers, chances = self.numbers[places].long(), self.chances[places].float()
        found = student(self.noisy_clues(places), numbers[:, :, 1, 0])
        # A short sentence has fewer heads than the teacher has guesses, and those to spare have no probability.
        return -torch.stack([(scores.log_softmax(-1).gather(2, numbers[:, :, part].clamp(max=scores.shape[2] - 1))
                              * chances[:, :, part]).sum() for part, scores in enumerate(found)]).sum() / BATCH


@torch.no_grad()
def scores(student: Student, examples: Examples, sentences: list[treebank.Sentence]) -> str:
    student.eval()
    sentences = sorted(sentences, key=lambda it: len(it.words))
    found = []
    for length in sorted({len(it.words) for it in sentences}):
        rows = torch.tensor([[examples.row_by_word[word] for word in it.words] for it in sentences if len(it.words) == length])
        best = (part.argmax(-1).flatten().tolist() for part in student(examples.table[rows].long(), None))
        found += [(examples.tags[tag], head, examples.labels[label]) for tag, head, label in zip(*best, strict=True)]
    return treebank.scores(sentences, found)


def write(student: Student, examples: Examples, file: Path) -> None:
    """Four lines have the sizes, clues, tags and labels, between tabs. The weights follow as big-endian floats."""
    lines = [list(map(str, (LAYERS, WORD, MEMORY, ARC, LABEL))), examples.clues, examples.tags, examples.labels]
    weights = torch.cat([matrix.detach().flatten() for matrix in student.matrices()])
    file.write_bytes("".join("\t".join(line) + "\n" for line in lines).encode() + weights.numpy().astype(">f4").tobytes())


def train(labelled: Path, clues: Path, output: Path, dev: Path, *files: Path) -> None:
    torch.manual_seed(1)
    chance = random.Random(1)
    examples, held_back = Examples(labelled, clues, treebank.read(*files)), treebank.read(dev)
    student = Student(len(examples.clues), len(examples.tags), len(examples.labels))
    optimizer = torch.optim.AdamW(student.parameters(), RATE, (0.9, 0.98), weight_decay=0.03, fused=True)
    steps = EPOCHS * len(examples.batches(chance))
    schedule = torch.optim.lr_scheduler.LambdaLR(optimizer, lambda step: min((step + 1) / 100, 1.4 * (1 - step / steps), 1))
    for _ in range(EPOCHS):
        student.train()
        for places in examples.batches(chance):
            examples.loss(student, places).backward()
            nn.utils.clip_grad_norm_(student.lstms.parameters(), 1, foreach=True)
            optimizer.step()
            optimizer.zero_grad()
            schedule.step()
        write(student, examples, output)
        print(time.strftime("%X"), scores(student, examples, held_back), flush=True)


def print_words(labelled: Path, *files: Path) -> None:
    sentences = torch.load(labelled)["sentences"] + [it.words for it in treebank.read(*files)]
    words = {word for words in sentences for word in words}
    print(*sorted({spelling for word in words for spelling in spellings(word)}), sep="\n")


if __name__ == "__main__":
    if len(sys.argv) < 4 or sys.argv[1] not in ("words", "train"):
        sys.exit(__doc__)
    (train if sys.argv[1] == "train" else print_words)(*map(Path, sys.argv[2:]))
