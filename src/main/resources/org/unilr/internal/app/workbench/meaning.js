// Shows a meaning with indentation, and marks the lines that the best reading lacks.

import {$, element} from './page.js';

const PIECE = /(?<!\w)'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|, ?| & |[^]/g;
const CHARACTER_PX = 7.9;
const LEAST_WIDTH = 36;
const DEEPEST = 200;

// A group is a list of members, and a member is a list of texts and groups.
function grouped(text) {
  const open = [[[]]];
  for (const piece of text.match(PIECE) ?? []) {
    if (')]}'.includes(piece) && open.length > 1) open.pop();
    const group = open.at(-1);
    group.at(-1).push(piece);
    if ('([{'.includes(piece)) {
      open.push([[]]);
      group.at(-1).push(open.at(-1));
    } else if (piece[0] === ',' || piece === ' & ') {
      group.push([]);
    }
    if (open.length > DEEPEST) return [[text]];
  }
  return open[0];
}

const flat = part => typeof part === 'string' ? part : part.flat(Infinity).join('');

// A group that does not fit gets a line for each conjunct. Short arguments before those stay beside its name.
function indented(text, width) {
  const lines = [''];
  const write = (group, depth) => {
    const fits = part => lines.at(-1).length + flat(part).length <= width;
    if (fits(group)) return void (lines[lines.length - 1] += flat(group));
    group.forEach((member, at) => {
      const isConjunct = member.at(-1) === ' & ' || group[at - 1]?.at(-1) === ' & ';
      const staysBeside = !isConjunct && (group.length === 1 || member.every(part => typeof part === 'string'));
      if (lines.at(-1).trim() && !staysBeside) lines.push(' '.repeat(Math.min(2 * depth, width / 2)));
      for (const part of member) {
        if (typeof part === 'string') lines[lines.length - 1] += part;
        else write(part, depth + (staysBeside && depth > 0 ? 0 : 1));
      }
    });
  };
  write(grouped(text), 0);
  return lines.map(line => line.trimEnd());
}

export function showMeaning({reading: {semantics}, bestMeaning}) {
  $('meaning-panel').hidden = !semantics;
  const width = Math.max(LEAST_WIDTH, Math.floor($('meaning').clientWidth / CHARACTER_PX) - 4);
  // Variables are numbered anew in each reading, and a line may close more brackets or fewer.
  const gist = line => line.replace(/\b([A-Z])\d+\b/g, '$1').replace(/^ +|[ &,)\]]+$/g, '');
  const best = gist(bestMeaning ?? '');
  $('meaning').replaceChildren(...indented(semantics ?? '', width).map(line =>
    element(best.includes(gist(line)) ? 'span' : 'ins', line + '\n')));
}
