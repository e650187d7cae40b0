#!/usr/bin/env python3
"""Prints the nouns of english that name events, each with its verb: english-events.py WORDNET.jar

A noun counts if WordNet derives it from a verb, and many of its uses are acts, events or processes.
"""
import re
import sys
import zipfile
from collections import defaultdict
from typing import NamedTuple

# The numbers of WordNet's lexicographer files
EVENTS = {"04", "11", "22"}  # acts, events, processes
MESSAGES = {"09", "10", "12", "21"}  # thought, speech, feeling, trade: these may as well name what results
THINGS = {"05", "06", "08", "13", "14", "15", "17", "18", "20", "27"}  # what can be touched, groups and places
# The numbers of its verb frames
WITH_OBJECT = {8, 9, 10, 11, 14, 15, 16, 17, 18, 19, 20, 21, 24, 25, 30, 31}
# "His arrest" is what was done to him.
PERSONAL = {"acquittal", "arrest", "assassination", "capture", "deportation", "detention", "election", "execution", "expulsion",
            "imprisonment", "indictment", "kidnapping", "murder", "removal", "replacement", "rescue", "suspension"}
LEAST_SHARE = 0.4
ACTION_ENDINGS = "(ion|ment|al|[ae]nce|ing|sis|ure|y)$"
# Common nouns that WordNet does not link, or whose usual sense it takes to be another.
CORRECTIONS = {
    "transitive": {"sale": "sell", "loss": "lose", "release": "release", "meeting": "meet", "launch": "launch", "theft": "steal",
                   "service": "serve", "increase": "increase", "delivery": "deliver", "development": "develop", "closure": "close",
                   "study": "study", "test": "test", "access": "access", "supply": "supply", "merger": "merge",
                   "breach": "breach", "transfer": "transfer", "publication": "publish", "construction": "construct"},
    "personal": {"appointment": "appoint", "birth": "bear", "promotion": "promote", "dismissal": "dismiss", "conviction": "convict",
                 "nomination": "nominate", "defeat": "defeat"},
    "intransitive": {"marriage": "marry", "flight": "fly", "speech": "speak", "response": "respond", "investment": "invest",
                     "resignation": "resign", "explosion": "explode", "retirement": "retire", "departure": "depart"}}
NO_EVENTS = {"information", "war", "business", "science", "news", "job", "project", "location", "pleasure", "certificate", "gift",
             "evidence"}
SPEECH_ACTS = {"answer", "appeal", "attempt", "bid", "call", "charge", "claim", "comment", "demand", "doubt", "estimate", "fear", "hope",
               "offer", "order", "plan", "pledge", "promise", "protest", "reply", "report", "request", "review", "support", "vote",
               "advice", "belief", "choice", "complaint", "criticism", "proof", "threat"}
HEADER = """unilr-words 2
# The nouns that name events, each with its verb. src/scripts/english-events.py writes this file.
# Derived from WordNet 3.1, Copyright 2011 by Princeton University. All rights reserved. See licenses/WordNet-3.1.txt."""


class Synset(NamedTuple):
    file: str
    words: list[str]
    derivations: list[tuple[int, str, int]]  # a word of this synset, a verb's synset, and a word of that
    frames: set[int]


def lines(jar: zipfile.ZipFile, name: str) -> list[list[str]]:
    path = next(path for path in jar.namelist() if path.endswith("/" + name))
    return [line.split("|")[0].split() for line in jar.read(path).decode().splitlines() if not line.startswith(" ")]


def synset(fields: list[str]) -> Synset:
    start = 5 + 2 * int(fields[3], 16)
    end = start + 4 * int(fields[start - 1])
    pointers = [fields[at:at + 4] for at in range(start, end, 4)]
    derivations = [(int(pair[:2], 16) - 1, offset, int(pair[2:], 16) - 1) for sign, offset, part, pair in pointers
                   if sign == "+" and part == "v"]
    return Synset(fields[1], fields[4:start - 1:2], derivations, {int(frame) for frame in fields[end + 2::3]})


def verbs_of(noun: str, sense: Synset, verbs: dict[str, Synset]) -> list[tuple[str, str]]:
    """Returns each verb that a sense of a noun comes from, with its synset."""
    found = [(verbs[offset].words[word], offset) for own, offset, word in sense.derivations if sense.words[own] == noun]
    # "Summary" does not come from "summarize", but the other way round.
    return [(verb, offset) for verb, offset in found if not (len(verb) > len(noun) + 1 and verb.startswith(noun[:-1]))]


def entry(noun: str, senses: list[Synset], verbs: dict[str, Synset], verb_senses: dict[str, list[str]]) -> str | None:
    # WordNet has the usual senses first, and their frequencies fall off about as their ranks rise.
    weights = [1 / rank for rank in range(1, len(senses) + 1)]
    weight_by_verb: defaultdict[str, float] = defaultdict(float)
    linked: list[tuple[str, str]] = []
    eventive = 0.0
    for weight, sense in zip(weights, senses, strict=True):
        found = verbs_of(noun, sense, verbs) if sense.file in EVENTS | MESSAGES else []
        # Without such an ending, a message is mostly a thing: a list, a song, a poster.
        if sense.file in MESSAGES and noun not in SPEECH_ACTS and not re.search(ACTION_ENDINGS, noun):
            found = []
        linked += found
        eventive += weight if found or sense.file in EVENTS else 0
        for verb in dict(found):
            weight_by_verb[verb] += weight
    if not linked or eventive / sum(weights) < LEAST_SHARE or senses[0].file in THINGS:
        return None
    verb = max(weight_by_verb, key=lambda it: (weight_by_verb[it], len(verb_senses[it])))
    frames = verbs[min((offset for other, offset in linked if other == verb), key=verb_senses[verb].index)].frames
    kind = "personal" if noun in PERSONAL else "transitive" if frames & WITH_OBJECT else "intransitive"
    return f"{noun}\t{verb}\t{kind}"


def main(path: str) -> None:
    with zipfile.ZipFile(path) as jar:
        nouns, verbs = ({fields[0]: synset(fields) for fields in lines(jar, "data." + part)} for part in ("noun", "verb"))
        noun_senses, verb_senses = ({fields[0]: fields[-int(fields[2]):] for fields in lines(jar, "index." + part)}
                                    for part in ("noun", "verb"))
    verbs = {offset: sense._replace(words=[word.lower() for word in sense.words]) for offset, sense in verbs.items()}
    print(HEADER)
    corrected = {noun: f"{noun}\t{verb}\t{kind}" for kind, pairs in CORRECTIONS.items() for noun, verb in pairs.items()}
    for noun, offsets in noun_senses.items():
        line = corrected.get(noun) or entry(noun, [nouns[offset] for offset in offsets], verbs, verb_senses)
        if line and re.fullmatch("[a-z]{3,}", noun) and noun not in NO_EVENTS:
            print(line)
    print("end")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
