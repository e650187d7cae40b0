"""Keller Jordan's optimizer Muon. PyTorch's own works in bfloat16, which most processors only emulate."""
from collections.abc import Iterable

import torch
from descent import fastest_precision
from torch import Tensor

MOMENTUM = 0.95


@fastest_precision()
def orthogonalized(matrix: Tensor) -> Tensor:
    """Brings all singular values near 1, by five steps of Newton and Schulz."""
    if matrix.shape[0] > matrix.shape[1]:
        return orthogonalized(matrix.T).T
    matrix = matrix / (matrix.norm() + 1e-7)
    for _ in range(5):
        gram = matrix @ matrix.T
        matrix = torch.addmm(matrix, torch.addmm(gram, gram, gram, beta=-4.775, alpha=2.0315), matrix, beta=3.4445)
    return matrix


class Muon(torch.optim.Optimizer):
    """Its steps are as large as AdamW's, so both can have one rate."""

    def __init__(self, matrices: Iterable[Tensor], rate: float, decay: float) -> None:
        super().__init__(matrices, {"lr": rate, "decay": decay})

    @torch.no_grad()
    def step(self) -> None:
        for group in self.param_groups:
            for matrix in group["params"]:
                mean = self.state[matrix].setdefault("mean", torch.zeros_like(matrix)).lerp_(matrix.grad, 1 - MOMENTUM)
                matrix.mul_(1 - group["lr"] * group["decay"])
                matrix.sub_(orthogonalized(matrix.grad.lerp(mean, MOMENTUM)), alpha=group["lr"] * 0.2 * max(matrix.shape) ** 0.5)
