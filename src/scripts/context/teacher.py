"""The teacher: a tuned encoder with a biaffine head, which labels text for the shipped network to learn from.

teacher.py train TEACHER DEV.conllu TRAIN.conllu
teacher.py label TEACHER TOKENS.txt FOLDER

The labels go into the folder in parts, and a part that is there is not made again.
"""
import math
import random
import re
import sys
import time
from functools import cache
from pathlib import Path

import torch
import treebank
from biaffine import Biaffine, Scores
from descent import descend, fastest_precision
from torch import Tensor, nn
from torch.nn import functional
from torch.nn.utils.rnn import pad_sequence
from transformers import AutoModel, AutoTokenizer

ENCODER = "FacebookAI/roberta-base"
# Syntax is in the middle layers. Those above are left out, and the lowest are not tuned.
LAYERS, FIXED_LAYERS, MIXED_LAYERS = 8, 2, 4
MEMORY, ARC, LABEL = 192, 256, 192
EPOCHS = 3.5
BATCH = 640
ENCODER_RATE = 1.1e-4
HEAD_RATE = 1.2e-3
DROPOUT = 0.1
MOST_PIECES = 3
HIDDEN_SHARE = 0.02
LOWERED_SHARE = 0.03
# The student learns from so many of the teacher's guesses for each tag, head, label and name.
GUESSES = 4
# The encoder knows these as they are typed, with no space before them.
CLINGS = re.compile(r"[.,;:!?)%]+|n['’]t|['’](s|m|d|ll|re|ve)")
PADDING = -100
SENTENCES_IN_PART = 4000


class Teacher(nn.Module):
    def __init__(self, tags: list[str], labels: list[str]) -> None:
        super().__init__()
        self.tags, self.labels = tags, labels
        self.tokenizer = AutoTokenizer.from_pretrained(ENCODER)
        self.encoder = AutoModel.from_pretrained(ENCODER, num_hidden_layers=LAYERS, add_pooling_layer=False,
                                                 hidden_dropout_prob=0, attention_probs_dropout_prob=0, attn_implementation="eager")
        for fixed in (self.encoder.embeddings, self.encoder.encoder.layer[:FIXED_LAYERS]):
            fixed.requires_grad_(False)
        width = self.encoder.config.hidden_size
        self.pieces_of = cache(self.cut)
        self.shares = nn.Parameter(torch.linspace(0, 1, MIXED_LAYERS))
        self.lstm = nn.LSTM(width, MEMORY, batch_first=True, bidirectional=True)
        self.head = Biaffine(width + 2 * MEMORY, ARC, LABEL, len(tags), len(labels))

    def cut(self, word: str) -> list[int]:
        pieces: list[int] = self.tokenizer.encode(word if CLINGS.fullmatch(word) else " " + word, add_special_tokens=False)
        return pieces if len(pieces) <= MOST_PIECES else [*pieces[:MOST_PIECES - 1], pieces[-1]]

    def length(self, words: list[str]) -> int:
        return 2 + sum(len(self.pieces_of(word)) for word in words)

    def read(self, batch: list[list[str]]) -> tuple[Tensor, Tensor]:
        """Returns a vector for each word, and which of the places have a word."""
        rows = []
        for words in batch:
            pieces, firsts, lasts = [self.tokenizer.bos_token_id], [], []
            for word in words:
                firsts.append(len(pieces))
                pieces += self.pieces_of(word)
                lasts.append(len(pieces) - 1)
            rows.append(([*pieces, self.tokenizer.eos_token_id], firsts, lasts))
        ids = pad_sequence([torch.tensor(row[0]) for row in rows], True, self.tokenizer.pad_token_id)
        first, last = (pad_sequence([torch.tensor(row[part]) for row in rows], True) for part in (1, 2))
        if self.training:
            is_special = ids <= self.tokenizer.eos_token_id
            ids = ids.masked_fill((torch.rand(ids.shape) < HIDDEN_SHARE) & ~is_special, self.tokenizer.mask_token_id)
        states = self.encoder(ids, ids != self.tokenizer.pad_token_id, output_hidden_states=True).hidden_states
        mixed = torch.stack(states[-MIXED_LAYERS:], -1) @ self.shares.softmax(0)
        sentence = torch.arange(len(batch))[:, None]
        return (mixed[sentence, first] + mixed[sentence, last]) * (first > 0)[..., None], first > 0

    def forward(self, words: Tensor, present: Tensor, heads: Tensor | None) -> Scores:
        words = functional.dropout(words, DROPOUT, self.training)
        return self.head(torch.cat([words, self.lstm(words)[0]], -1), present, heads)

    def loss(self, batch: list[treebank.Sentence]) -> Tensor:
        right = [pad_sequence([torch.tensor(rows) for rows in part], True, PADDING)
                 for part in zip(*(it.numbers(self.tags, self.labels) for it in batch), strict=True)]
        texts = [[word.lower() for word in it.words] if random.random() < LOWERED_SHARE else it.words for it in batch]
        found = self(*self.read(texts), right[1].clamp(min=0))
        return torch.stack([functional.cross_entropy(scores.flatten(0, 1), answers.flatten(), reduction="sum")
                            for scores, answers in zip(found, right, strict=True)]).sum() / BATCH

    @torch.no_grad()
    def guesses(self, sentences: list[list[str]]) -> tuple[Tensor, Tensor]:
        """For all words in a row: the likeliest tags, heads, labels of the first head, and names; and their probabilities."""
        self.eval()
        numbers, chances = {}, {}
        for batch in treebank.batches([self.length(words) for words in sentences], 4 * BATCH):
            with fastest_precision():
                found = self(*self.read([sentences[at] for at in batch]), None)
            best = [functional.pad(scores.float().softmax(-1), (0, GUESSES)).topk(GUESSES) for scores in found]
            all_numbers = torch.stack([it.indices for it in best], 2).short()
            all_chances = torch.stack([it.values for it in best], 2).half()
            for row, at in enumerate(batch):
                numbers[at], chances[at] = all_numbers[row, :len(sentences[at])], all_chances[row, :len(sentences[at])]
        return torch.cat([numbers[at] for at in sorted(numbers)]), torch.cat([chances[at] for at in sorted(chances)])

    def scores(self, sentences: list[treebank.Sentence]) -> str:
        first = self.guesses([it.words for it in sentences])[0][..., 0].tolist()
        return treebank.scores(sentences, [(self.tags[tag], head, self.labels[label]) for tag, head, label, _ in first])


def train(output: Path, dev: Path, file: Path) -> None:
    torch.manual_seed(1)
    random.seed(1)
    sentences, held_back = treebank.read(file), treebank.read(dev)
    tags = sorted({tag for it in sentences for tag in it.tags})
    labels = sorted({label for it in sentences for label in it.labels})
    teacher = Teacher(tags, labels)
    tuned = [weight for weight in teacher.encoder.parameters() if weight.requires_grad]
    head = [weight for name, weight in teacher.named_parameters() if not name.startswith("encoder.")]
    optimizer = torch.optim.AdamW([{"params": tuned, "lr": ENCODER_RATE}, {"params": head, "lr": HEAD_RATE}],
                                  betas=(0.9, 0.98), fused=True)
    lengths, chance = [teacher.length(it.words) for it in sentences], random.Random(1)
    batches = [[sentences[at] for at in batch] for _ in range(math.ceil(EPOCHS)) for batch in treebank.batches(lengths, BATCH, chance)]
    batches = batches[:round(len(batches) * EPOCHS / math.ceil(EPOCHS))]
    descend(teacher, [optimizer], batches, teacher.loss, lambda: teacher.scores(held_back[::5]), Path("teacher.checkpoint"))
    torch.save({"tags": tags, "labels": labels, "weights": teacher.state_dict()}, output)


def load(file: Path) -> Teacher:
    saved = torch.load(file)
    teacher = Teacher(saved["tags"], saved["labels"])
    teacher.load_state_dict(saved["weights"])
    return teacher


def label(file: Path, tokens: Path, folder: Path) -> None:
    teacher = load(file)
    sentences = [line.split() for line in tokens.read_text(encoding="utf-8").splitlines()]
    folder.mkdir(exist_ok=True)
    for start in range(0, len(sentences), SENTENCES_IN_PART):
        part, output = sentences[start:start + SENTENCES_IN_PART], folder / f"{start:07}.pt"
        if not output.exists():
            numbers, chances = teacher.guesses(part)
            torch.save({"tags": teacher.tags, "labels": teacher.labels, "sentences": part, "numbers": numbers,
                        "chances": chances}, output.with_suffix(".new"))
            output.with_suffix(".new").replace(output)
            print(time.strftime("%X"), start + len(part), "of", len(sentences), "sentences", flush=True)


if __name__ == "__main__":
    if len(sys.argv) != 5 or sys.argv[1] not in ("train", "label"):
        sys.exit(__doc__)
    (train if sys.argv[1] == "train" else label)(*map(Path, sys.argv[2:]))
