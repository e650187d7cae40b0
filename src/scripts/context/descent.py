"""The loop of training, which goes on from its last checkpoint if it was stopped."""
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

import torch
from torch import Tensor, nn

WARM_UP_STEPS = 100
SECONDS_BETWEEN_CHECKPOINTS = 300
Batch = TypeVar("Batch")


def fastest_precision() -> torch.autocast:
    """A processor that has bfloat16 is three times as fast with it. Any other would emulate it, and uses float32."""
    has_bfloat16 = any(is_present for name, is_present in torch.cpu.get_capabilities().items() if "bf16" in name)
    return torch.autocast("cpu", torch.bfloat16, enabled=has_bfloat16)


def descend(network: nn.Module, optimizers: Sequence[torch.optim.Optimizer], batches: Sequence[Batch],
            loss: Callable[[Batch], Tensor], report: Callable[[], str], checkpoint: Path) -> None:
    """Takes a step for each batch. The rate rises at first, and falls to nothing over the last two thirds."""
    groups = [(group, group["lr"]) for optimizer in optimizers for group in optimizer.param_groups]
    done, saved_at = 0, time.monotonic()
    if checkpoint.exists():
        done, *states = torch.load(checkpoint)
        for part, state in zip([network, *optimizers], states, strict=True):
            part.load_state_dict(state)
        groups = list(zip((group for it in optimizers for group in it.param_groups), (rate for _, rate in groups), strict=True))
    for step in range(done, len(batches)):
        for group, rate in groups:
            group["lr"] = rate * min((step + 1) / WARM_UP_STEPS, 1.5 * (1 - step / len(batches)), 1)
        network.train()
        with fastest_precision():
            error = loss(batches[step])
        error.backward()
        nn.utils.clip_grad_norm_(network.parameters(), 2, foreach=True)
        for optimizer in optimizers:
            optimizer.step()
            optimizer.zero_grad()
        if step + 1 == len(batches) or time.monotonic() > saved_at + SECONDS_BETWEEN_CHECKPOINTS:
            torch.save([step + 1, *(part.state_dict() for part in [network, *optimizers])], checkpoint.with_suffix(".new"))
            checkpoint.with_suffix(".new").replace(checkpoint)
            print(time.strftime("%X"), f"step {step + 1} of {len(batches)}:", report(), flush=True)
            saved_at = time.monotonic()
