"""Prints unlabelled sentences in the treebank's tokens, one a line: texts.py HELD_BACK.conllu SOURCE=MOST_WORDS...

A source is a text file, a folder of text, HTML or SPDX's JSON files, or the WordNet jar. No sentence is printed twice,
and none that the held-back treebank has. The sources are mixed, so that any part of the output has some of each.
"""
import html
import json
import random
import re
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path

import treebank

LONGEST = 60
DEFINITION_SHARE = 0.1
PREFIXES = "e|co|re|non|pre|post|anti|mid|semi|multi|sub|inter|ex|pro|un|de|over|counter|vice"
TOKEN = re.compile(rf"""(?ix) https?://\S+[\w/] | [\w.]+@[\w.]+\w | (?:[a-z]\.){{2,}} | \b(?:mrs?|ms|dr|inc|st|etc|vs|jr|corp)\.
    | \d+(?:[.,:/]\d+)+ | \w+?(?=n't\b) | n't\b | (?<=\w)'(?:s|m|d|ll|re|ve)\b | \bcan(?=not\b) | \b(?:{PREFIXES})-\w+
    | \w+(?:\.[a-z_]\w+)+ | \w+(?:'(?!(?:s|m|d|ll|re|ve)\b)\w+)? | \.\.+ | --+ | [!?]+ | \S""")
BOUNDARY = re.compile(r"""(?<=[a-z\d)][.!?])(?<!\bMr\.)(?<!\bDr\.)(?<!\bMrs\.)\s+(?=["(]?[A-Z])|(?<=[.!?]")\s+(?=[A-Z])""")
PLAIN_QUOTES = str.maketrans("‘’“”", "''\"\"")
chance = random.Random(1)


def wordnet(jar: Path) -> Iterator[str]:
    """Its examples lack capitals and stops, which a model must not learn to expect."""
    with zipfile.ZipFile(jar) as archive:
        text = "".join(archive.read(name).decode() for name in archive.namelist() if re.search(r"/data\.\w+$", name))
    # Its definitions have the words of medicine and science.
    yield from (definition for definition in re.findall(r'\| ([^";\n]+)', text) if chance.random() < DEFINITION_SHARE)
    for example in re.findall(r'"([^"\n]+)"', text):
        is_dressed = chance.random() < (0.85 if example.count(" ") > 3 else 0.1)
        yield example[0].upper() + example[1:] + "." * example[-1].isalnum() if is_dressed else example


def paragraphs(path: Path) -> Iterator[str]:
    if path.is_dir():
        for file in sorted(path.rglob("*")):
            if file.is_file() and not file.is_symlink() and file.suffix in ("", ".html", ".json") and file.name[0] not in "._":
                yield from paragraphs(file)
    elif path.suffix == ".jar":
        yield from wordnet(path)
    else:
        text = path.read_text(encoding="utf-8", errors="replace")
        if path.suffix == ".html":
            yield from (html.unescape(re.sub(r"<[^>]*>", "", found)) for found in re.findall(r"(?s)<p\b[^>]*>(.*?)</p>", text))
        elif path.suffix == ".txt":
            yield from text.splitlines()
        else:
            yield from re.split(r"\n\s*\n|\n%\n|\n\s+--", json.loads(text).get("licenseText", "") if path.suffix else text)


def sentences(path: Path) -> Iterator[list[str]]:
    for paragraph in paragraphs(path):
        for sentence in BOUNDARY.split(" ".join(paragraph.translate(PLAIN_QUOTES).split())):
            # The parser keeps a word with a hyphen whole if its lexicon has it.
            keeps_hyphens = chance.random() < 0.15
            words = [word for part in sentence.split() for word in (
                [part] if re.fullmatch(r"'\w\w?|n't" + r"|\w+(-\w+)+" * keeps_hyphens, part) else TOKEN.findall(part))]
            if 1 < len(words) <= LONGEST and sum(word.isascii() and word.isalpha() for word in words) > 0.55 * len(words):
                yield words


def key(words: list[str]) -> str:
    return re.sub(r"[^a-z]", "", "".join(words).lower())


def main(held_back: str, *sources: str) -> None:
    seen = {key(sentence.words) for sentence in treebank.read(Path(held_back))}
    chosen = []
    for source in sources:
        path, _, most = source.rpartition("=")
        found = list(sentences(Path(path)))
        chance.shuffle(found)
        count = 0
        for words in found:
            if count < int(most) and key(words) not in seen:
                seen.add(key(words))
                count += len(words)
                chosen.append(words)
        print(path, count, file=sys.stderr)
    chance.shuffle(chosen)
    for words in chosen:
        print(*words)


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
