"""The teacher: a tuned encoder with a biaffine head, which labels text for the shipped network to learn from.

teacher.py train ENCODER.jar CHECKPOINT DEV.conllu TRAIN.conllu...
teacher.py label ENCODER.jar CHECKPOINT TOKENS.txt LABELS
"""
import random
import sys
import time
from functools import cache
from pathlib import Path

import encoder
import torch
import treebank
from noise import dropout
from torch import Tensor, nn
from torch.nn import functional
from torch.nn.utils.rnn import pad_sequence

EPOCHS = 6
BATCH = 900
ENCODER_RATE = 2.5e-4
HEAD_RATE = 1.5e-3
ARC = 384
LABEL = 192
MOST_PIECES = 3
START, END, UNKNOWN, HIDDEN = 101, 102, 100, 103
# The student learns from so many of the teacher's guesses for each tag, head and label.
GUESSES = 3
NEVER = -1e4


def case_of(word: str) -> int:
    """The encoder reads small letters only."""
    return 1 if word.isupper() and len(word) > 1 else 2 if word[0].isupper() else 3 if word.islower() else 4


class Teacher(nn.Module):
    def __init__(self, jar: Path, tags: list[str], labels: list[str]) -> None:
        super().__init__()
        self.tags, self.labels = tags, labels
        self.encoder = encoder.Encoder(jar)
        self.tokenizer = encoder.tokenizer(jar)
        self.pieces_of = cache(self.cut)
        # Each case has one vector for a word's first piece, and one for its others.
        self.cases = nn.Embedding.from_pretrained(torch.zeros(10, encoder.WIDTH), freeze=False)
        self.shares = nn.Parameter(torch.zeros(len(self.encoder.layers)))
        self.lstm = nn.LSTM(encoder.WIDTH, encoder.WIDTH // 2, batch_first=True, bidirectional=True)
        self.summary = nn.Linear(2 * encoder.WIDTH, 2 * ARC + 2 * LABEL)
        self.tagger = nn.Linear(2 * encoder.WIDTH, len(tags))
        self.query = nn.Linear(ARC, ARC)
        self.labeller = nn.Linear(3 * LABEL, len(labels))
        nn.init.zeros_(self.query.weight)

    def cut(self, word: str) -> list[int]:
        pieces: list[int] = self.tokenizer.encode(word, add_special_tokens=False).ids or [UNKNOWN]
        return pieces if len(pieces) <= MOST_PIECES else [*pieces[:MOST_PIECES - 1], pieces[-1]]

    def length(self, words: list[str]) -> int:
        return 2 + sum(len(self.pieces_of(word)) for word in words)

    def forward(self, batch: list[list[str]]) -> tuple[Tensor, Tensor, Tensor]:
        """Returns the scores of tags and of heads, and the vectors for labels. Place 0 is the root's head."""
        rows = []
        for words in batch:
            pieces, cases, firsts, lasts = [START], [0], [0], [0]
            for word in words:
                own = self.pieces_of(word)
                firsts.append(len(pieces))
                pieces += own
                lasts.append(len(pieces) - 1)
                cases += [case_of(word)] + [case_of(word) + 5] * (len(own) - 1)
            rows.append(([*pieces, END], [*cases, 0], firsts, lasts))
        ids, kinds, first, last = (pad_sequence([torch.tensor(row[part]) for row in rows], True) for part in range(4))
        if self.training:
            ids = ids.masked_fill((torch.rand(ids.shape) < 0.05) & (kinds > 0), HIDDEN)
        states = self.encoder(ids, self.cases(kinds))
        mixed = sum(share * state for share, state in zip(self.shares.softmax(0), states, strict=True))
        sentence = torch.arange(len(batch))[:, None]
        present = (first > 0) | (torch.arange(first.shape[1]) == 0)
        read = dropout(mixed[sentence, first] + mixed[sentence, last], 0.15, self.training) * present[..., None]
        read = dropout(torch.cat([read, self.lstm(read.bfloat16())[0]], -1), 0.15, self.training)
        summary = dropout(functional.gelu(self.summary(read)), 0.2, self.training)
        heads = (self.query(summary[..., :ARC]) @ summary[..., ARC:2 * ARC].mT).float()
        heads = heads.masked_fill(~present[:, None] | torch.eye(first.shape[1], dtype=torch.bool), NEVER)
        return self.tagger(read).float()[:, 1:], heads[:, 1:], summary[..., 2 * ARC:]

    def label_scores(self, vectors: Tensor, heads: Tensor) -> Tensor:
        own, above = vectors[:, 1:, :LABEL], vectors[torch.arange(len(heads))[:, None], heads, LABEL:]
        scores: Tensor = self.labeller(torch.cat([own, above, own * above], -1))
        return scores.float()

    def loss(self, batch: list[treebank.Sentence], chance: random.Random) -> Tensor:
        tags, heads, vectors = self([[word.lower() for word in it.words] if chance.random() < 0.03 else it.words for it in batch])
        right = [pad_sequence([torch.tensor(row) for row in rows], True, -100) for rows in (
            [[self.tags.index(tag) for tag in it.tags] for it in batch], [it.heads for it in batch],
            [[self.labels.index(label) for label in it.labels] for it in batch])]
        found = (tags, heads, self.label_scores(vectors, right[1].clamp(min=0)))
        return torch.stack([functional.cross_entropy(scores.flatten(0, 1), answers.flatten())
                            for scores, answers in zip(found, right, strict=True)]).sum()

    @torch.no_grad()
    def guesses(self, sentences: list[list[str]]) -> tuple[Tensor, Tensor]:
        """For all words in a row: the likeliest tags, heads, and labels of the first head; and their probabilities."""
        self.eval()
        numbers, chances = {}, {}
        for batch in treebank.batches([self.length(words) for words in sentences], 2 * BATCH):
            with torch.autocast("cpu"):
                tags, heads, vectors = self([sentences[at] for at in batch])
                labels = self.label_scores(vectors, heads.argmax(-1))
            best = [functional.pad(scores.softmax(-1), (0, 1)).topk(GUESSES) for scores in (tags, heads, labels)]
            all_numbers = torch.stack([it.indices for it in best], 2).short()
            all_chances = torch.stack([it.values for it in best], 2).half()
            for row, at in enumerate(batch):
                numbers[at], chances[at] = all_numbers[row, :len(sentences[at])], all_chances[row, :len(sentences[at])]
        return torch.cat([numbers[at] for at in sorted(numbers)]), torch.cat([chances[at] for at in sorted(chances)])


def train(jar: Path, checkpoint: Path, dev: Path, *files: Path) -> None:
    torch.manual_seed(1)
    chance = random.Random(1)
    sentences, held_back = treebank.read(*files), treebank.read(dev)
    tags = sorted({tag for it in sentences for tag in it.tags})
    labels = sorted({label for it in sentences for label in it.labels})
    teacher = Teacher(jar, tags, labels)
    head = [weight for name, weight in teacher.named_parameters() if not name.startswith("encoder.")]
    optimizer = torch.optim.AdamW([{"params": teacher.encoder.parameters(), "lr": ENCODER_RATE},
                                   {"params": head, "lr": HEAD_RATE}], betas=(0.9, 0.98), fused=True)
    lengths = [teacher.length(it.words) for it in sentences]
    epochs = [list(treebank.batches(lengths, BATCH, chance)) for _ in range(EPOCHS)]
    steps = sum(map(len, epochs))
    schedule = torch.optim.lr_scheduler.LambdaLR(optimizer, lambda step: min((step + 1) / 200, 1.1 * (1 - step / steps), 1))
    for epoch in epochs:
        teacher.train()
        for batch in epoch:
            with torch.autocast("cpu"):
                loss = teacher.loss([sentences[at] for at in batch], chance)
            loss.backward()
            nn.utils.clip_grad_norm_(teacher.parameters(), 2, foreach=True)
            optimizer.step()
            optimizer.zero_grad()
            schedule.step()
        torch.save({"tags": tags, "labels": labels, "weights": teacher.state_dict()}, checkpoint)
        first = teacher.guesses([it.words for it in held_back])[0][..., 0].tolist()
        print(time.strftime("%X"), treebank.scores(held_back, [(tags[t], h, labels[r]) for t, h, r in first]), flush=True)


def label(jar: Path, checkpoint: Path, tokens: Path, output: Path) -> None:
    saved = torch.load(checkpoint)
    teacher = Teacher(jar, saved["tags"], saved["labels"])
    teacher.load_state_dict(saved["weights"])
    sentences = [line.split() for line in tokens.read_text(encoding="utf-8").splitlines()]
    numbers, chances = teacher.guesses(sentences)
    torch.save({"tags": teacher.tags, "labels": teacher.labels, "sentences": sentences, "numbers": numbers,
                "chances": chances}, output)


if __name__ == "__main__":
    if len(sys.argv) < 6 or sys.argv[1] not in ("train", "label"):
        sys.exit(__doc__)
    (train if sys.argv[1] == "train" else label)(*map(Path, sys.argv[2:]))
