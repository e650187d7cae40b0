#!/usr/bin/env python3
"""Prints questions that are made from the clauses of a treebank, as CoNLL-U: english-questions.py TREEBANK.conllu

Web text asks few questions, and users ask many. A model without these reads "What did the cat stab?" as if a
"cat stab" had been done.
"""
import random
import re
import sys
from collections import namedtuple

LONGEST_PHRASE = 7
ASKS = "PronType=Int"
AUXILIARIES = {"VBD": "did", "VBZ": "does", "VBP": "do"}
Word = namedtuple("Word", "number form lemma upos xpos features head relation")
chance = random.Random(1)


def sentences(text):
    for block in text.split("\n\n"):
        rows = [line.split("\t") for line in block.splitlines() if re.match(r"\d+\t", line)]
        yield [Word(*row[:8]) for row in rows]


def phrase(head, words):
    """The words below a head, or none if they are many or have punctuation."""
    inside = {head.number}
    for _ in range(LONGEST_PHRASE):
        inside |= {word.number for word in words if word.head in inside}
    found = [word for word in words if word.number in inside]
    if len(found) > LONGEST_PHRASE or any(word.upos == "PUNCT" or word.xpos.startswith("W") for word in found):
        return []
    return [word if word.upos == "PROPN" or word.form == "I" else word._replace(form=word.form.lower()) for word in found]


def questions(verb, words):
    parts = {}
    for word in words:
        if word.head == verb.number:
            parts.setdefault(word.relation, []).append(phrase(word, words))
    if "nsubj" not in parts or {"ccomp", "xcomp", "expl", "iobj"} & set(parts):
        return
    subject, thing, place, particle = (parts.get(name, [[]])[0] for name in ("nsubj", "obj", "obl", "compound:prt"))
    if thing and verb.xpos in ("VBD", "VBZ") and chance.random() < (1 if verb.lemma == "do" else 0.15):
        asker = chance.choice(["who", "what"])
        yield [Word("wh", asker, asker, "PRON", "WP", ASKS, verb.number, "nsubj"),
               verb._replace(form=verb.form.lower(), head="0", relation="root"), *particle, *thing]
    # Most subjects are pronouns, which the model gets right anyway.
    if not subject or ("obj" in parts and not thing) or (subject[-1].upos == "PRON" and chance.random() > 0.1):
        return
    tense = verb.xpos if verb.xpos in AUXILIARIES else "VBD"
    features = verb.features if verb.xpos in AUXILIARIES else "Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin"
    clause = [Word("do", AUXILIARIES[tense], "do", "AUX", tense, features, verb.number, "aux"), *subject,
              verb._replace(form=verb.lemma, xpos="VB", features="VerbForm=Inf", head="0", relation="root"), *particle]

    def opening(forms, upos, xpos, relation):
        form = chance.choice(forms)
        return Word("wh", form, form, upos, xpos, ASKS, verb.number, relation)

    if thing:
        yield [opening(["what", "who"], "PRON", "WP", "obj"), *clause, *(place if chance.random() < 0.3 else [])]
        if thing[0].upos == "DET" and chance.random() < 0.3:
            yield [thing[0]._replace(form=chance.choice(["which", "what"]), xpos="WDT", features=ASKS), *thing[1:], *clause]
    elif place and place[0].upos == "ADP" and chance.random() < 0.4:
        yield [opening(["what", "who"], "PRON", "WP", "obl"), *clause, place[0]._replace(head="wh")]
    if chance.random() < 0.3:
        adverb = [opening(["when", "where", "why", "how"], "ADV", "WRB", "advmod")] * chance.randrange(2)
        yield [*adverb, *clause, *thing]


def copular_questions(predicate, words):
    below = {word.relation: word for word in words if word.head == predicate.number}
    if "cop" not in below or "nsubj" not in below or "aux" in below or below["cop"].form not in ("is", "are", "was", "were"):
        return
    subject = phrase(below["nsubj"], words)
    if subject and subject[-1].upos != "PRON" and predicate.upos == "ADJ" and chance.random() < 0.5:
        head = predicate._replace(form=predicate.form.lower(), head="0", relation="root")
        if chance.random() < 0.25:
            form = chance.choice(["on", "off", "up", "down", "out", "over"])
            head = head._replace(form=form, lemma=form, upos="ADV", xpos="RB", features="_")
        yield [below["cop"], *subject, head]


def print_question(words):
    root = next(word for word in words if word.head == "0")
    words = [*words, Word("mark", "?", "?", "PUNCT", ".", "_", root.number, "punct")]
    position = {"0": 0} | {word.number: at for at, word in enumerate(words, 1)}
    for at, word in enumerate(words, 1):
        form = word.form[0].upper() + word.form[1:] if at == 1 else word.form
        print(at, form, word.lemma, word.upos, word.xpos, word.features, position[word.head], word.relation, "_", "_", sep="\t")
    print()


def main(treebank):
    with open(treebank, encoding="utf-8") as file:
        for words in sentences(file.read()):
            for word in words:
                if word.upos == "VERB" and word.lemma != "be" and word.lemma.isalpha():
                    for question in questions(word, words):
                        print_question(question)
                for question in copular_questions(word, words):
                    print_question(question)


if __name__ == "__main__":
    main(sys.argv[1]) if len(sys.argv) == 2 else sys.exit(__doc__)
