// Shows a text of several sentences: the table of its events, and each sentence beside its facts and mentions.

import {describeValue, factItem, markText, pointing} from './application.js';
import {$, element, setText} from './page.js';

const OUTCOMES = {fragments: 'read in pieces', 'no-parse': 'no parse', limit: 'a limit was reached'};

function mentionItem(mention, mark) {
  const meant = mention.referent?.text ?? (mention.value === undefined ? '' : describeValue(mention.value));
  const notes = [mention.type, mention.status !== 'present' && mention.status, meant && `→ ${meant}`].filter(Boolean);
  const item = element('li', mention.name?.text ?? mention.text, {className: mention.status});
  if (notes.length > 0) item.append(element('small', notes.join(' ')));
  return pointing(item, mark, mention.cue ? [mention, mention.cue] : [mention]);
}

function sentenceItem({text, status, readings: [{facts = [], mentions = []} = {}]}, open) {
  const words = element('button', text, {onclick: open});
  const mark = spans => markText(words, text, spans);
  const [left, factList, mentionList] = [element('div'), element('ul', '', {className: 'facts'}), element('ul', '', {className: 'mentions'})];
  left.append(words, element('small', OUTCOMES[status] ?? ''));
  factList.append(...facts.map(fact => factItem(fact, mark)));
  mentionList.append(...mentions.map(mention => mentionItem(mention, mark)));
  const item = element('li');
  item.append(left, factList, mentionList);
  return item;
}

function showTable(columns, sentences, open) {
  const rows = sentences.flatMap((sentence, at) => sentence.rows.map(({cells}) => ({cells, at})));
  const shown = columns.map((_, at) => at).filter(at => columns[at] !== 'file');
  const row = (tag, cells, properties) => {
    const made = element('tr', '', properties);
    made.append(...shown.map(at => element(tag, cells[at])));
    return made;
  };
  $('table-panel').hidden = columns.length === 0;
  $('table-title').textContent = `${rows.length} ${rows.length === 1 ? 'event' : 'events'}`;
  $('table').replaceChildren(row('th', columns), ...rows.map(({cells, at}) => row('td', cells, {onclick: () => open(at)})));
}

export function markChosen(chosen) {
  $('sentences').querySelectorAll('button').forEach((button, at) => button.ariaPressed = String(at === chosen));
}

export function showDocument({sentences = [], columns = [], problem = ''}, open) {
  setText($('events-problem'), problem);
  $('document').hidden = sentences.length === 0;
  $('document').ariaBusy = 'false';
  showTable(columns, sentences, open);
  $('sentences').replaceChildren(...sentences.map((sentence, at) => sentenceItem(sentence, () => open(at))));
}
