"""Dropout that cuts its masks from one long row, since drawing them anew takes a tenth of the time of training."""
import random
from functools import cache

import torch
from torch import Tensor

ROW = 1 << 23
chance = random.Random(1)


@cache
def masks(share: float) -> Tensor:
    return ((torch.rand(ROW) >= share) / (1 - share)).bfloat16()


def dropout(state: Tensor, share: float, is_training: bool) -> Tensor:
    if not is_training:
        return state
    start = chance.randrange(ROW - state.numel())
    return state * masks(share)[start:start + state.numel()].view(state.shape)
