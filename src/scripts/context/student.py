"""Trains the network that ships on the treebanks and on what the teacher has labelled.

student.py unseen LABELS
student.py words LABELS TREEBANK.conllu...
student.py train LABELS FEATURES WEIGHTS DEV.conllu TRAIN.conllu

The first prints the teacher's trees that the student does not learn from. The second prints the words whose features the
third needs. The network is that of the classes Network and Block, and WEIGHTS is for the class StudentFiles.
"""
import random
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path

import torch
import treebank
from biaffine import Biaffine, Scores
from descent import descend
from examples import BATCH, Examples, spellings
from muon import Muon
from torch import Tensor, nn
from torch.nn import functional

BLOCKS, WIDTH, HIDDEN, ARC, LABEL = 4, 128, 256, 64, 64
HEADS, HEAD_WIDTH = 2, 32
WINDOW = 5
FARTHEST = 16
EPOCHS = 30
RATE = 4e-3
DECAY = 0.1
# Without this much noise the network learns its sentences by heart.
DROPOUT, OUTPUT_DROPOUT = 0.2, 0.1


def normalized(state: Tensor) -> Tensor:
    return state * (state.square().mean(-1, keepdim=True) + 1e-5).rsqrt()


def biased(layer: nn.Linear) -> Tensor:
    return torch.cat([layer.weight.T, layer.bias[None]])


@cache
def offsets(length: int) -> Tensor:
    return (torch.arange(length)[None] - torch.arange(length)[:, None]).clamp(-FARTHEST, FARTHEST) + FARTHEST


class Block(nn.Module):
    """A convolution, attention and a feed-forward layer. Each reads the normalized state, and is added to it."""

    def __init__(self) -> None:
        super().__init__()
        self.window = nn.Parameter(0.2 * torch.randn(WINDOW, WIDTH))
        # At first each head looks further than the last, and every other one prefers the left.
        offset = torch.arange(-FARTHEST, FARTHEST + 1)
        head = torch.arange(HEADS)[:, None]
        self.distances = nn.Parameter(-offset.abs() / 2 ** (head + 1.5) + (-1) ** head * offset.sign())
        self.ask, self.mix = nn.Linear(WIDTH, 3 * HEADS * HEAD_WIDTH), nn.Linear(HEADS * HEAD_WIDTH, WIDTH)
        self.widen, self.narrow = nn.Linear(WIDTH, HIDDEN), nn.Linear(HIDDEN, WIDTH)

    def forward(self, state: Tensor, bias: Tensor) -> Tensor:
        padded = functional.pad(normalized(state), (0, 0, WINDOW // 2, WINDOW // 2))
        state = state + sum(padded[:, at:at + state.shape[1]] * self.window[at] for at in range(WINDOW))
        query, key, value = self.ask(normalized(state)).unflatten(-1, (3, -1, HEAD_WIDTH)).permute(2, 0, 3, 1, 4)
        seen = (query @ key.mT * HEAD_WIDTH ** -0.5 + bias).softmax(-1) @ value
        state = state + self.mix(seen.transpose(1, 2).flatten(2))
        return state + self.narrow(self.widen(normalized(state)).relu().square())

    def matrices(self) -> list[Tensor]:
        ask = biased(self.ask) * torch.tensor([HEAD_WIDTH ** -0.5, 1, 1]).repeat_interleave(HEADS * HEAD_WIDTH)
        return [self.window, self.distances, ask, biased(self.mix), biased(self.widen), biased(self.narrow)]


class Student(nn.Module):
    def __init__(self, features: int, tags: int, labels: int) -> None:
        super().__init__()
        self.features = nn.EmbeddingBag(features, WIDTH, mode="sum")
        self.blocks = nn.ModuleList(Block() for _ in range(BLOCKS))
        self.head = Biaffine(WIDTH, ARC, LABEL, tags, labels)
        nn.init.normal_(self.features.weight, std=0.1)

    def forward(self, features: Tensor, heads: Tensor | None) -> Scores:
        """Takes sentences of one length, with -1 for no feature."""
        count, length = features.shape[:2]
        sizes = (features >= 0).sum(-1).flatten()
        state = self.features(features[features >= 0], sizes.cumsum(0) - sizes).view(count, length, WIDTH)
        state = functional.dropout(state, DROPOUT, self.training)
        for block in self.blocks:
            state = block(state, block.distances[:, offsets(length)])
        return self.head(functional.dropout(normalized(state), OUTPUT_DROPOUT, self.training), None, heads)

    def loss(self, examples: Examples, places: Tensor) -> Tensor:
        numbers, chances = examples.numbers[places].long(), examples.chances[places].float()
        found = self(examples.noisy_features(places), numbers[:, :, 1, 0])
        # A short sentence has fewer heads than the teacher has guesses, and those to spare have no probability.
        return -torch.stack([(scores.float().log_softmax(-1).gather(2, numbers[:, :, part].clamp(max=scores.shape[2] - 1))
                              * chances[:, :, part]).sum() for part, scores in enumerate(found)]).sum() / BATCH

    def optimizers(self) -> list[torch.optim.Optimizer]:
        inner = [layer.weight for layer in self.blocks.modules() if isinstance(layer, nn.Linear)]
        others = [weight for weight in self.parameters() if all(weight is not matrix for matrix in inner)]
        return [Muon(inner, RATE, DECAY), torch.optim.AdamW(others, RATE, (0.9, 0.98), weight_decay=DECAY, fused=True)]

    def matrices(self) -> list[Tensor]:
        """Returns the weights in the order and the shapes of Network: a row for each input, and last the bias."""
        summary, names = biased(self.head.summary).tensor_split([-len(treebank.NAMES)], 1)
        return [self.features.weight, *(matrix for block in self.blocks for matrix in block.matrices()), self.head.root,
                summary, biased(self.head.query), biased(self.head.labels), names]


@torch.no_grad()
@torch.compiler.set_stance("force_eager")
def scores(student: Student, examples: Examples, sentences: list[treebank.Sentence]) -> str:
    student.eval()
    sentences = sorted(sentences, key=lambda it: len(it.words))
    found = []
    for length in sorted({len(it.words) for it in sentences}):
        rows = torch.tensor([[examples.row_by_word[word] for word in it.words] for it in sentences if len(it.words) == length])
        best = (part.argmax(-1).flatten().tolist() for part in student(examples.table[rows].long(), None))
        found += [(examples.tags[tag], head, examples.labels[label]) for tag, head, label, _ in zip(*best, strict=True)]
    return treebank.scores(sentences, found)


def write(student: Student, examples: Examples, file: Path) -> None:
    """Five lines have the sizes, features, tags, labels and names, between tabs. The weights follow as big-endian floats."""
    sizes = [str(size) for size in (WIDTH, ARC, LABEL, BLOCKS, HEADS, HIDDEN)]
    lines = [sizes, examples.features, examples.tags, examples.labels, treebank.NAMES]
    weights = torch.cat([matrix.detach().flatten() for matrix in student.matrices()])
    file.write_bytes("".join("\t".join(line) + "\n" for line in lines).encode() + weights.numpy().astype(">f4").tobytes())


def train(labelled: Path, features: Path, output: Path, dev: Path, file: Path) -> None:
    torch.manual_seed(1)
    chance = random.Random(1)
    examples, held_back = Examples(labelled, features, treebank.read(file)), treebank.read(dev)
    student = Student(len(examples.features), len(examples.tags), len(examples.labels))
    for block in student.blocks:
        block.compile(dynamic=True)
    descend(student, student.optimizers(), [batch for _ in range(EPOCHS) for batch in examples.batches(chance)],
            lambda places: student.loss(examples, places), lambda: scores(student, examples, held_back), Path("student.checkpoint"))
    write(student, examples, output)


def print_words(labelled: Path, *files: Path) -> None:
    sentences = [words for file in labelled.glob("*.pt") for words in torch.load(file)["sentences"]]
    words = {word for words in sentences + [it.words for it in treebank.read(*files)] for word in words}
    print(*sorted({spelling for word in words for spelling in spellings(word)}), sep="\n")


def print_unseen(labelled: Path) -> None:
    """Leaves out the sentences whose likeliest heads make no tree."""
    part = torch.load(min(labelled.glob("*.pt")))
    guesses = iter(part["numbers"][..., 0].tolist())
    for words in part["sentences"]:
        arcs = [next(guesses)[1:3] for _ in words]
        if treebank.is_tree([head for head, _ in arcs]):
            for at, (word, (head, label)) in enumerate(zip(words, arcs, strict=True)):
                print(at + 1, word, *"____", head, part["labels"][label], *"__", sep="\t")
            print()


if __name__ == "__main__":
    COMMANDS: dict[str, Callable[..., None]] = {"unseen": print_unseen, "words": print_words, "train": train}
    if len(sys.argv) < 3 or sys.argv[1] not in COMMANDS:
        sys.exit(__doc__)
    COMMANDS[sys.argv[1]](*map(Path, sys.argv[2:]))
