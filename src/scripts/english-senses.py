#!/usr/bin/env python3
"""Prints the word senses of english: english-senses.py WORDNET.jar

A word keeps its usual senses. Each sense has those that include it, and those that exclude it.
"""
import re
import sys
import zipfile
from typing import NamedTuple

Sense = tuple[str, str]  # a part of speech, and an offset in WordNet's file for it
PARTS = ("noun", "verb", "adj", "adv")
WORDS = {"noun": r"[a-z]{2,}(-[a-z]+)*", "verb": r"[a-z]{2,}([-_][a-z]+)?", "adj": r"[a-z]{2,}(-[a-z]+)*",
         "adv": r"[a-z]{2,}"}
# WordNet puts the senses that its corpus has first. The others are mostly too rare to reason with.
LEAST_SENSES = 2
MOST_SENSES = 8
HEADER = """% The senses of English words. src/scripts/english-senses.py writes this file.
% Derived from WordNet 3.1, Copyright 2011 by Princeton University. All rights reserved. See licenses/WordNet-3.1.txt."""


class Links(NamedTuple):
    wider: list[Sense]
    opposite: list[Sense]


def lines(jar: zipfile.ZipFile, name: str) -> list[list[str]]:
    path = next(path for path in jar.namelist() if path.endswith("/" + name))
    return [line.split() for line in jar.read(path).decode().splitlines() if not line.startswith(" ")]


def links(part: str, fields: list[str]) -> Links:
    start = 5 + 2 * int(fields[3], 16)
    pointers = [fields[at:at + 2] for at in range(start, start + 4 * int(fields[start - 1]), 4)]
    # One can both buy and sell, or be both a parent and a child, so only qualities exclude each other.
    wider = "&" if fields[2] == "s" else "@"  # What is huge is large, and not the other way round.
    return Links([(part, offset) for sign, offset in pointers if sign == wider],
                 [(part, offset) for sign, offset in pointers if sign == "!" and part in ("adj", "adv")])


def usual_senses(part: str, entry: list[str]) -> list[Sense]:
    count = int(entry[2])
    kept = min(max(int(entry[-count - 1]), LEAST_SENSES), MOST_SENSES)
    return [(part, offset) for offset in entry[-count:][:kept]]


def is_idiom(noun: str, usual: dict[str, list[Sense]], linked: dict[Sense, Links]) -> bool:
    """Tells whether a noun of two words is no kind of its second, as a guinea pig is no pig."""
    words = noun.split("_")
    if len(words) != 2 or words[1] not in usual or not re.fullmatch("[a-z_]+", noun):
        return False
    wider = list(usual[noun])
    for sense in wider:
        wider.extend(linked[sense].wider)
    return set(wider).isdisjoint(usual[words[1]])


def main(path: str) -> None:
    numbers: dict[Sense, int] = {}
    pending: list[Sense] = []

    def named(senses: list[Sense]) -> str:
        for sense in senses:
            if sense not in numbers:
                numbers[sense] = len(numbers)
                pending.append(sense)
        return " ".join(f"{numbers[sense]:x}" for sense in senses)

    print(HEADER)
    with zipfile.ZipFile(path) as jar:
        linked = {(part, fields[0]): links(part, fields) for part in PARTS for fields in lines(jar, "data." + part)}
        for part in PARTS:
            usual = {entry[0]: usual_senses(part, entry) for entry in lines(jar, "index." + part)}
            for word, senses in usual.items():
                if re.fullmatch(WORDS[part], word) or (part == "noun" and is_idiom(word, usual, linked)):
                    print(part, word, named(senses))
    for sense in pending:
        for key, others in zip(("is", "not"), linked[sense], strict=True):
            if others:
                print(key, named([sense]), named(others))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
