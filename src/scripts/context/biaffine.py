"""The layers that turn words' vectors into tags, names, heads and labels, in the teacher and in the student alike."""
from functools import cache
from typing import NamedTuple

import torch
import treebank
from torch import Tensor, nn

DISTANCES = 20
DISTANCE_LIMITS = torch.tensor([1, 2, 3, 4, 6, 9, 14, 22])
NEVER = -1e4


class Scores(NamedTuple):
    """Each has a row for every word of every sentence. Head 0 is that of the root."""

    tags: Tensor
    heads: Tensor
    labels: Tensor
    names: Tensor


@cache
def distance_slots(length: int) -> Tensor:
    """For each word and each head, where the query has its score for their distance."""
    ahead = torch.arange(length)[None] - torch.arange(length)[:, None]
    slots = 2 * torch.bucketize(ahead.abs(), DISTANCE_LIMITS) + (ahead >= 0)
    return torch.cat([torch.full((length, 1), DISTANCES - 1), slots], 1)


class Biaffine(nn.Module):
    def __init__(self, width: int, arc: int, label: int, tags: int, labels: int) -> None:
        super().__init__()
        self.parts = [arc, arc, label, label, tags, len(treebank.NAMES)]
        self.root = nn.Parameter(torch.randn(1, width))
        self.summary = nn.Linear(width, sum(self.parts))
        self.query = nn.Linear(arc, arc + DISTANCES)
        self.labels = nn.Linear(label, labels)
        nn.init.zeros_(self.query.weight)

    def forward(self, words: Tensor, present: Tensor | None, heads: Tensor | None) -> Scores:
        """Scores the labels for the given heads, or else for the likeliest. `present` is false for padding."""
        count, length = words.shape[:2]
        summary = self.summary(torch.cat([self.root.expand(count, 1, -1), words], 1))
        dependent, head, own, above, tags, names = summary.split(self.parts, -1)
        query, distances = self.query(dependent[:, 1:].relu()).split([self.parts[0], DISTANCES], -1)
        arcs = query @ head.relu().mT + distances.gather(2, distance_slots(length).expand(count, -1, -1))
        barred = torch.eye(length + 1, dtype=torch.bool)[1:]
        arcs = arcs.masked_fill(barred if present is None else barred | nn.functional.pad(~present, (1, 0))[:, None], NEVER)
        chosen = arcs.argmax(-1) if heads is None else heads
        pair = own[:, 1:] + above.gather(1, chosen[..., None].expand(-1, -1, own.shape[2]))
        return Scores(tags[:, 1:], arcs, self.labels(pair.relu()), names[:, 1:])
