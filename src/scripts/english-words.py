#!/usr/bin/env python3
"""Prints the word list of english: english-words.py WORDNET.jar TREEBANK.conllu

WordNet gives the lemmas, their irregular forms, frames and kinds. The treebank adds the words, forms and
frames that it shows, and tells which nouns stand without an article.
"""
import re
import sys
import zipfile
from collections import Counter, defaultdict, namedtuple

WORD = re.compile(r"[a-z]{2,}(-[a-z]+)*$")
PARTICLES = set("about across along apart around aside away back by down forth forward in off on out over "
                "through together up".split())
# WordNet numbers its sentence frames, and its files of related senses.
FRAMES = {"none": (1, 2, 3, 23), "oblique": (4, 12, 13, 22, 27),
          "np": (8, 9, 10, 11, 15, 16, 17, 18, 19, 20, 21, 30, 31),
          "np_np": (14,), "clause": (26, 34), "question": (29,), "control": (28, 32), "np_control": (24,),
          "np_bare": (25,), "ing": (33,), "adjective": (6, 7), "np_adjective": (5,)}
KINDS = dict(enumerate("act animal artifact attribute body cognition communication event feeling food group "
                       "location motive object person phenomenon plant possession process quantity relation "
                       "shape state substance time".split(), 4))
VERB_KINDS = dict(enumerate(("of_" + kind for kind in "body change thought speech contest consumption contact "
                             "creation emotion motion perception possession society state weather".split()), 29))
COUNTED_KINDS = {"person", "animal", "artifact", "location", "shape", "body", "group", "object"}
UNCHANGED = set("beat bet bid broadcast burst cast cost cut fit forecast hit hurt let put quit read reset rid set "
                "shed shut slit split spread thrust upset wed wet".split())
# WordNet lists the irregular forms alone, also where the regular ones are as common.
ALSO_REGULAR = set("abide awake bereave beseech bless broadcast burn bus cancel chide cleave clothe counsel curse dive "
                   "dream dwell focus forecast fit fly gild hang heave kneel knit label lean leap learn lie light model "
                   "plead quarrel shine shrine signal smell sneak speed spell spill spoil stave strive swell thrive "
                   "total travel wake weave wed wet wind work wrap".split())
ALSO_PARTICIPLES = set("bid got hid shod slid spun stove strode struck trod".split())
FORMS = {"VB": "base", "VBP": "base", "VBZ": "third", "VBD": "past", "VBN": "participle", "VBG": "gerund",
         "NN": "singular", "NNS": "plural", "JJ": "plain", "JJR": "comparative", "JJS": "superlative"}
PARTS = {"NOUN": "noun", "VERB": "verb", "ADJ": "adj", "ADV": "adv"}
# The treebank has a verb this often before its frames count for more than WordNet's, which cover rare senses too.
COMMON = 40
Token = namedtuple("Token", "number form lemma upos xpos features head relation enhanced misc")

classes = defaultdict(set)  # (part of speech, lemma) -> what holds for all its forms
forms = defaultdict(lambda: defaultdict(set))  # (part of speech, lemma) -> spelling -> kinds of form
irregular = defaultdict(list)
uses = Counter()
seen_frames = defaultdict(Counter)  # verb -> how often the treebank has each frame


def read_wordnet(jar):
    def lines(name):
        path = next(path for path in jar.namelist() if path.endswith("/" + name))
        return [line.split() for line in jar.read(path).decode().splitlines() if not line.startswith(" ")]

    for part in PARTS.values():
        senses = {fields[0]: fields for fields in lines("data." + part)}
        for entry in lines("index." + part):
            uses[part, entry[0]] += int(entry[-int(entry[2]) - 1]) + 0.01 * int(entry[2])
            # The senses that WordNet's corpus has come first. The others would give a verb every frame.
            attested = int(entry[-int(entry[2]) - 1])
            for offset in entry[-int(entry[2]):][:max(attested, 3) if part == "verb" else None]:
                add_sense(part, entry[0], senses[offset])
        for form, *lemmas in lines(part + ".exc"):
            for lemma in lemmas:
                irregular[part, lemma].append(form)
    return [" ".join(line.split()[1:]) for line in
            jar.read(next(path for path in jar.namelist() if path.endswith("/data.verb"))).decode().splitlines()[:29]]


def add_sense(part, lemma, fields):
    count = int(fields[3], 16)
    spellings = [re.sub(r"\(.*", "", word) for word in fields[4:4 + 2 * count:2]]
    stem, _, particle = lemma.partition("_")
    if part == "verb" and WORD.match(stem) and (not particle or particle in PARTICLES):
        after_pointers = fields[5 + 2 * count + 4 * int(fields[4 + 2 * count]):fields.index("|")]
        numbers = {int(number) for number, word in zip(after_pointers[2::3], after_pointers[3::3])
                   if int(word, 16) == 0 or spellings[int(word, 16) - 1].lower() == lemma}
        frames = {frame for frame, members in FRAMES.items() if numbers.intersection(members)}
        if particle:
            frames = {"particle_np" if frame == "np" else "particle" for frame in frames}
        elif not classes[part, stem] & set(VERB_KINDS.values()):
            frames.add(VERB_KINDS[int(fields[1])])
        classes[part, stem] |= frames
    elif WORD.match(lemma) and part == "noun" and lemma not in spellings:
        classes["name", lemma] |= set()
    elif WORD.match(lemma) and part == "noun":
        kind = KINDS.get(int(fields[1]), "object")
        # The first sense is the commonest.
        if (part, lemma) not in classes:
            classes[part, lemma] |= {kind, "count" if kind in COUNTED_KINDS else "mass"}
    elif WORD.match(lemma):
        classes[part, lemma] |= set()


def frame_of(dependents):
    relations = {dependent.relation: dependent for dependent in dependents}
    objects = len({"obj", "iobj", "nsubj:pass"} & set(relations))
    prefix = "np_" if objects else ""
    if "compound:prt" in relations:
        return "particle_np" if objects else "particle"
    if "ccomp" in relations:
        return prefix + "clause"
    if "xcomp" in relations:
        complement = relations["xcomp"]
        if "to" in complement.markers:
            return prefix + "control"
        return prefix + {"VBG": "ing", "VB": "bare"}.get(
            complement.xpos, "predicate" if complement.upos in ("NOUN", "PROPN") else "adjective")
    return ("oblique" if "obl" in relations else "none", "np", "np_np")[min(objects, 2)]


def settle_frames():
    for lemma, counts in seen_frames.items():
        total, shared = sum(counts.values()), classes["verb", lemma]
        if uses["seen", lemma] >= COMMON:
            shared -= {frame for frame in ("none", "oblique", "np", "np_np") if counts[frame] < 0.04 * total}
            shared.add("common")
        shared |= {frame for frame, count in counts.items()
                   if count >= (0.04 if frame in ("none", "np") else 0.005) * total and (count > 1 or total < COMMON)}


def read_treebank(text):
    Dependent = namedtuple("Dependent", "relation upos xpos markers")
    bare, all_uses = Counter(), Counter()
    for block in text.split("\n\n"):
        tokens = [Token(*line.split("\t")) for line in block.splitlines() if re.match(r"\d+\t", line)]
        below = defaultdict(list)
        for token in tokens:
            below[token.head].append(token)
        for token in tokens:
            key = PARTS.get(token.upos), token.lemma.lower()
            if not key[0] or "Typo" in token.features or "Abbr" in token.features or not WORD.match(key[1]) \
                    or not WORD.match(token.form.lower()) or (token.xpos not in FORMS and key[0] != "adv"):
                continue
            dependents = [Dependent(word.relation, word.upos, word.xpos,
                                    {mark.form.lower() for mark in below[word.number] if mark.relation == "mark"})
                          for word in below[token.number]]
            relations = {dependent.relation for dependent in dependents}
            uses[key] += 1
            uses["seen", key[1]] += key[0] == "verb"
            classes[key] |= set()
            forms[key][token.form.lower()].add(FORMS.get(token.xpos, "plain") if key[0] != "adv" else "plain")
            if key[0] == "verb" and ("Voice=Pass" not in token.features or "nsubj:pass" in relations) \
                    and token.relation not in ("amod", "acl:relcl", "acl", "conj", "case"):
                seen_frames[key[1]][frame_of(dependents)] += 1
            if key[0] == "noun" and any(word.relation == "acl" and "that" in word.markers for word in dependents):
                classes[key].add("idea")
            if token.xpos == "NN" and token.relation in ("nsubj", "obj", "obl", "nmod"):
                all_uses[key] += 1
                bare[key] += not relations & {"det", "nmod:poss", "nummod"}
    for key, count in all_uses.items():
        if bare[key] > 0.25 * count or "count" not in classes[key]:
            classes[key] = classes[key] - {"count"} | {"mass"}


def spelt(stem, ending):
    if re.search("[^aeiou]y$", stem) and ending != "ing":
        return stem[:-1] + ("ies" if ending == "s" else "i" + ending)
    if ending == "s":
        return stem + ("es" if re.search("(s|x|z|ch|sh)$", stem) else "s")
    if ending == "ing":
        return re.sub("ie$", "y", stem) + ending if stem.endswith("ie") else re.sub("(?<=[^eoy])e$", "", stem) + ending
    return re.sub("e$", "", stem) + ending


def verb_forms(lemma):
    listed = irregular["verb", lemma]
    # WordNet lacks "resold" and its like. "Relay" shows that the regular forms must stay too.
    parts = re.fullmatch("(re|un|over|under|out|mis|pre)(.{3,})", lemma)
    if parts and not listed and irregular["verb", parts[2]]:
        yield from ((parts[1] + form, kind) for form, kind in verb_forms(parts[2]))
    pasts = [form for form in listed if not form.endswith(("ing", "s"))] + [lemma] * (lemma in UNCHANGED)
    yield lemma, "base"
    yield next((form for form in listed if form.endswith("s")), spelt(lemma, "s")), "third"
    for form in [form for form in listed if form.endswith("ing")] or [spelt(lemma, "ing")]:
        yield form, "gerund"
    # Of "took" and "taken", or "sang" and "sung", the second is only a participle and the first only a past.
    participles = [form for form in pasts if re.search("(en|wn|rn|ne|ain)$", form) and form != lemma
                   or (re.search("u[mn][gk]?$", form) and form.replace("u", "a") in pasts)]
    for form in participles:
        yield form, "participle"
    pasts = [form for form in pasts if form not in participles]
    if not pasts or lemma in ALSO_REGULAR:
        pasts.append(spelt(lemma, "ed"))
    for form in pasts:
        yield form, "past"
        if not participles or form.endswith(("ed", "t")) or form in ALSO_PARTICIPLES:
            yield form, "participle"
    if lemma.endswith(("come", "run")):
        yield lemma, "participle"


def usual_forms(part, lemma):
    if part == "verb":
        yield from verb_forms(lemma)
    elif part == "noun":
        yield lemma, "singular"
        for form in irregular[part, lemma] or [lemma[:-3] + "men" if lemma.endswith("man") else spelt(lemma, "s")]:
            yield form, "plural"
    else:
        yield lemma, "plain"
    if part == "adj":
        is_short = len(re.findall("[aeiou]+", re.sub("e$", "", lemma))) == 1 and uses[part, lemma] >= 1
        for form in irregular[part, lemma] or [spelt(lemma, "er"), spelt(lemma, "est")] * is_short:
            # WordNet lists a word such as "modest" as its own exception, to say that it has no ending.
            if form not in irregular[part, form]:
                yield form, "superlative" if form.endswith("st") else "comparative"


def main(wordnet, treebank):
    licence = read_wordnet(zipfile.ZipFile(wordnet))
    with open(treebank, encoding="utf-8") as file:
        read_treebank(file.read())
    settle_frames()
    print("unilr-words 2\n# Written by src/scripts/english-words.py, from WordNet 3.1 and the UD English Web Treebank.\n"
          "# The treebank's annotations are © The Board of Trustees of The Leland Stanford Junior University, under\n"
          "# CC BY-SA 4.0, and so is this file. WordNet's licence:")
    print("\n".join(("# " + line).rstrip() for line in licence))
    rows = []
    for (part, lemma), shared in classes.items():
        # A noun that only the treebank has, once or twice beside a common verb, is a slip.
        if part == "noun" and not shared - {"count", "mass"} and uses[part, lemma] <= 2 < uses["verb", lemma]:
            continue
        # So is a rare sense that WordNet has beside a very common verb: "a do", "the haves".
        if part in ("noun", "adj") and uses["seen", lemma] >= 4 * COMMON and not forms[part, lemma]:
            continue
        if part == "noun" and not shared & {"count", "mass"}:
            shared.add("mass")
        for form, kind in usual_forms(part, lemma):
            forms[part, lemma][form].add(kind)
        for form, kinds in forms[part, lemma].items():
            if WORD.match(form):
                # The commonest lemma of a form comes first.
                # An irregular plural is seldom the regular one of another noun: "leaves".
                is_irregular = part == "noun" and form not in (lemma, spelt(lemma, "s")) and uses[part, lemma] >= 1
                rows.append((form, -uses[part, lemma] * (10 if is_irregular else 1), lemma, " ".join([part, *sorted(kinds), *sorted(shared)])))
    for form, _, lemma, names in sorted(rows):
        print(form, lemma if lemma != form else "", names, sep="\t")
    print("end")


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) == 3 else sys.exit(__doc__)
