"""A BERT encoder, with the weights of a quantized ONNX file. Only the teacher uses it."""
import io
import re
import zipfile
from pathlib import Path

import onnx
import torch
from noise import dropout
from tokenizers import Tokenizer
from torch import Tensor, nn
from torch.nn import functional

WIDTH = 384
HEADS = 12
# The layers above these serve the meaning of whole texts, and are left out.
LAYERS = 10
DROPOUT = 0.1


def member(jar: Path, ending: str) -> bytes:
    with zipfile.ZipFile(jar) as archive:
        return archive.read(next(name for name in archive.namelist() if name.endswith(ending)))


def tokenizer(jar: Path) -> Tokenizer:
    pieces = Tokenizer.from_str(member(jar, "tokenizer.json").decode())
    pieces.no_padding()
    pieces.no_truncation()
    return pieces


def weights_of(jar: Path) -> dict[str, Tensor]:
    stored = {tensor.name: torch.tensor(onnx.numpy_helper.to_array(tensor)).float()
              for tensor in onnx.load(io.BytesIO(member(jar, ".onnx"))).graph.initializer}
    for name in [name.removesuffix("_quantized") for name in stored if name.endswith("_quantized")]:
        stored[name] = (stored[name + "_quantized"] - stored[name + "_zero_point"]) * stored[name + "_scale"]
    return stored


def linear(weight: Tensor, bias: Tensor) -> nn.Linear:
    layer = nn.Linear(*weight.shape)
    layer.load_state_dict({"weight": weight.T, "bias": bias})
    return layer


def norm(weights: dict[str, Tensor], name: str) -> nn.LayerNorm:
    layer = nn.LayerNorm(WIDTH, eps=1e-12)
    layer.load_state_dict({part: weights[f"{name}.LayerNorm.{part}"] for part in ("weight", "bias")})
    return layer


class Layer(nn.Module):
    def __init__(self, weights: dict[str, Tensor], name: str, matrices: list[Tensor]) -> None:
        super().__init__()
        biases = [weights[f"{name}.attention.self.{part}.bias"] for part in ("query", "key", "value")]
        self.ask = linear(torch.cat(matrices[:3], 1), torch.cat(biases))
        self.mix = linear(matrices[3], weights[f"{name}.attention.output.dense.bias"])
        self.widen = linear(matrices[4], weights[f"{name}.intermediate.dense.bias"])
        self.narrow = linear(matrices[5], weights[f"{name}.output.dense.bias"])
        self.first_norm = norm(weights, f"{name}.attention.output")
        self.second_norm = norm(weights, f"{name}.output")

    def forward(self, state: Tensor, present: Tensor) -> Tensor:
        query, key, value = self.ask(state).unflatten(-1, (3, HEADS, -1)).permute(2, 0, 3, 1, 4)
        # The library's own attention is slow to train on a processor.
        seen = (query @ key.mT * query.shape[-1] ** -0.5).masked_fill(~present[:, None, None], -1e4).softmax(-1) @ value
        state = self.first_norm(state + self.drop(self.mix(seen.transpose(1, 2).flatten(2))))
        result: Tensor = self.second_norm(state + self.drop(self.narrow(functional.gelu(self.widen(state)))))
        return result

    def drop(self, state: Tensor) -> Tensor:
        return dropout(state, DROPOUT, self.training)


class Encoder(nn.Module):
    def __init__(self, jar: Path) -> None:
        super().__init__()
        weights = weights_of(jar)
        # ONNX keeps no names for the matrices, but numbers them in the order of their use.
        numbers = sorted(int(found[1]) for name in weights if (found := re.fullmatch(r"onnx::MatMul_(\d+)", name)))
        matrices = [weights[f"onnx::MatMul_{number}"] for number in numbers]
        self.pieces = weights["embeddings.word_embeddings.weight"] + weights["embeddings.token_type_embeddings.weight"][0]
        self.places = weights["embeddings.position_embeddings.weight"]
        self.norm = norm(weights, "embeddings")
        self.layers = nn.ModuleList(Layer(weights, f"encoder.layer.{at}", matrices[6 * at:6 * at + 6])
                                    for at in range(LAYERS))

    def forward(self, pieces: Tensor, extra: Tensor) -> list[Tensor]:
        """Returns the output of each layer. Piece 0 is padding, and `extra` is added to the input."""
        states = [self.norm(self.pieces[pieces] + self.places[:pieces.shape[1]] + extra).bfloat16()]
        for layer in self.layers:
            states.append(layer(states[-1], pieces > 0))
        return states[1:]
