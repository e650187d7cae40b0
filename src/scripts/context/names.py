"""Prints treebanks with `Name=B-PER` and the like in their last column: names.py TREEBANK.conllu...

A published name finder proposes the names. The treebank corrects it: a name needs a proper noun, and where the treebank
has typed mentions, as GUM has, their type holds.
"""
import re
import sys
from pathlib import Path

import torch
import treebank
from descent import fastest_precision
from transformers import AutoModelForTokenClassification, AutoTokenizer

FINDER = "dslim/bert-base-NER"
BATCH = 1000
TYPE_BY_ENTITY = {"person": "PER", "organization": "ORG", "place": "LOC"}
Rows = list[list[str]]


def well_cased(rows: Rows) -> list[str]:
    """The finder has read news only, so it goes by capitals."""
    return [row[1].capitalize() if row[3] == "PROPN" and (row[1].islower() or row[1].isupper() and len(row[1]) > 5)
            else row[1] for row in rows]


@torch.no_grad()
@fastest_precision()
def proposals(sentences: list[Rows]) -> list[list[str]]:
    tokenizer, finder = AutoTokenizer.from_pretrained(FINDER), AutoModelForTokenClassification.from_pretrained(FINDER)
    words = [well_cased(rows) for rows in sentences]
    found: list[list[str]] = [[] for _ in sentences]
    for batch in treebank.batches([len(ids) for ids in tokenizer(words, is_split_into_words=True).input_ids], BATCH):
        pieces = tokenizer([words[at] for at in batch], is_split_into_words=True, padding=True, return_tensors="pt")
        best = finder(**pieces).logits.argmax(-1).tolist()
        for row, at in enumerate(batch):
            spans = [pieces.word_to_tokens(row, word) for word in range(len(words[at]))]
            found[at] = [finder.config.id2label[best[row][span.start]] if span else "O" for span in spans]
    return found


def entity_by_head(rows: Rows) -> dict[int, str]:
    """For each word that heads one of the treebank's mentions, the mention's type."""
    found: dict[int, str] = {}
    opened: list[tuple[int, str]] = []
    for at, row in enumerate(rows):
        marks = "".join(re.findall(r"Entity=([^|]*)", row[9]))
        for mark in re.finditer(r"\(\d+-(\w+)|\)", marks):
            if mark[1]:
                opened.append((at, mark[1]))
            elif opened:
                start, entity = opened.pop()
                found.setdefault(next(word for word in range(start, at + 1) if not start < int(rows[word][6]) <= at + 1), entity)
    return found


def mark_names(rows: Rows, proposed: list[str]) -> None:
    entities = entity_by_head(rows)
    for start, end, kind in treebank.name_spans(proposed):
        entity = next((entities[word] for word in reversed(range(start, end))
                       if word in entities and not start < int(rows[word][6]) <= end), None)
        corrected = kind if entity is None or kind == "MISC" else TYPE_BY_ENTITY.get(entity)
        if corrected in TYPE_BY_ENTITY.values() and any(row[3] == "PROPN" for row in rows[start:end]):
            for word in range(start, end):
                rows[word][9] += f"|Name={'B' if word == start else 'I'}-{corrected}"


def main(*files: Path) -> None:
    sentences = list(treebank.rows(*files))
    with_proper_noun = [rows for rows in sentences if any(row[3] == "PROPN" for row in rows)]
    for rows, proposed in zip(with_proper_noun, proposals(with_proper_noun), strict=True):
        mark_names(rows, proposed)
    for rows in sentences:
        print(*("\t".join(row) for row in rows), "", sep="\n")


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(*map(Path, sys.argv[1:]))
