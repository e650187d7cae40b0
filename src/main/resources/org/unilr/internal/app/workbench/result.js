// Shows the answer for a sentence: a reading, or why there is none.

import {showApplication} from './application.js';
import {showMeaning} from './meaning.js';
import {$, element, fillList, ruleText} from './page.js';
import {draw, resetZoom} from './pictures.js';
import {showTree} from './tree.js';

const TITLES = {'no-parse': 'No parse', unfinished: 'Unfinished', limit: 'A limit was reached', error: 'No answer'};

let shownText = '';

function setStale(isStale) {
  $('result').ariaBusy = String(isStale);
  $('save-tree').disabled = $('save-arcs').disabled = isStale;
}

// What is shown belongs to an earlier sentence.
export function markStale() {
  setStale(true);
  $('status').className = 'stale';
  $('status').textContent = 'Parsing…';
}

export function hideResult() {
  $('result').hidden = $('reading').hidden = $('failure').hidden = $('readings').hidden = true;
}

// A parse gives no reading if it has no meaning, or breaks a rule of its intents.
function countOf({parses, rank, hasNext}) {
  const count = `${parses} ${parses === '1' ? 'parse' : 'parses'}`;
  const readings = rank + 1;
  return hasNext || readings >= Number(parses) ? count
    : `${readings} ${readings === 1 ? 'reading' : 'readings'}, of ${count} by the rules alone`;
}

export function showResult(answer) {
  const parsed = answer.status === 'parsed';
  const status = answer.error ? 'error' : answer.unfinished ? 'unfinished' : answer.status;
  setStale(false);
  $('result').hidden = false;
  $('status').className = status;
  $('status').textContent = parsed ? countOf(answer) : TITLES[status];
  if (answer.text !== shownText) resetZoom();
  shownText = answer.text;
  $('failure').hidden = parsed;
  $('reading').hidden = !parsed;
  $('readings').hidden = !parsed || (answer.rank === 0 && !answer.hasNext);
  (parsed ? showReading : showFailure)(answer);
}

function showReading(answer) {
  const {score} = answer.reading;
  $('rank').textContent = `reading ${answer.rank + 1}` + (score < 0 ? ` · p = ${Math.exp(score).toPrecision(2)}` : '');
  $('previous').ariaDisabled = String(answer.rank === 0);
  $('next').ariaDisabled = String(!answer.hasNext);
  const differences = [
    ...answer.nodes.filter(node => node.difference).map(node => ['only here', node.difference]),
    ...answer.lost.map(phrase => ['only there', phrase]),
  ];
  $('differences-panel').hidden = answer.rank === 0;
  fillList($('differences'), differences.length > 0 ? differences : [['the tree', 'is the same']]);
  showTree(answer);
  showApplication(answer);
  showMeaning(answer);
  $('arcs-panel').hidden = !answer.arcs;
  if (answer.arcs) draw('arcs', answer.arcs);
}

function showFailure(answer) {
  const {words = [], marks = [], message = answer.error} = answer;
  // Of two marks that overlap, the narrower is shown, with both notes.
  const apart = marks.filter(mark => mark.end > mark.begin).sort((a, b) => a.end - a.begin - (b.end - b.begin));
  if (apart.length === 2 && apart[0].begin < apart[1].end && apart[1].begin < apart[0].end) {
    apart[0].note += ', not ' + apart.pop().note.split(' = ').pop();
  }
  const parts = [];
  for (let at = 0; at < words.length;) {
    const mark = apart.find(candidate => candidate.begin === at);
    const part = mark ? element('mark', words.slice(at, mark.end).join(' ')) : element('span', words[at]);
    if (mark?.note) part.append(element('small', mark.note));
    parts.push(part);
    at = mark?.end ?? at + 1;
  }
  $('failure-title').textContent = answer.unfinished ? 'So far' : 'Why';
  $('words').replaceChildren(...parts);
  $('message').textContent = message;
  $('clash-rule').textContent = ruleText(answer);
}
