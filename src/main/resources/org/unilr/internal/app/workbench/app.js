'use strict';

const MOST_OPTIONS = 40;
const MOST_KINDS = 8;
const LEAST_OF_A_KIND = 4;
const TYPING_PAUSE_MS = 120;
const POLL_MS = 800;

const $ = id => document.getElementById(id);
const sentence = $('sentence');
const state = {rank: 0, version: -1, prefix: null, next: null, option: -1, parseTicket: 0, timer: 0, answer: null,
  pictureStyle: ''};

function element(tag, text) {
  const made = document.createElement(tag);
  made.textContent = text;
  return made;
}

async function ask(path, body = '') {
  const response = await fetch('api/' + path, {method: 'POST', body});
  if (!response.ok) throw new Error((await response.json()).error);
  return response.json();
}

function showProblem(title, text) {
  $('problem').hidden = !text;
  // Writing the same text again would have a screen reader repeat it.
  if ($('problem-text').textContent !== text) {
    $('problem-title').textContent = title;
    $('problem-text').textContent = text;
  }
}

// Completion

function splitAtLastWord() {
  const [, prefix, partial] = sentence.value.match(/^(.*?)(\S*)$/s);
  return {prefix, partial};
}

async function complete() {
  const {prefix} = splitAtLastWord();
  if (prefix !== state.prefix) {
    Object.assign(state, {prefix, next: null});
    showOptions();
    const next = await ask('complete', prefix).catch(() => null);
    if (prefix === state.prefix) state.next = next;
  }
  showOptions();
}

function showOptions() {
  const partial = splitAtLastWord().partial.toLowerCase();
  const groups = (state.next?.groups ?? [])
    .map(({kind, words}) => ({kind, words: words.filter(word => word.toLowerCase().startsWith(partial))}))
    .filter(group => group.words.length > 0).slice(0, MOST_KINDS);
  const share = Math.max(LEAST_OF_A_KIND, Math.floor(MOST_OPTIONS / groups.length / groups.length));
  let count = 0;
  $('options').replaceChildren(...groups.map(({kind, words}, rank) => {
    const group = Object.assign(element('div', ''), {role: 'group', ariaLabel: kind || 'words'});
    if (kind) group.append(Object.assign(element('small', kind), {ariaHidden: 'true'}));
    group.append(...words.slice(0, rank === 0 ? 2 * share : share).map(word => option(word, count++)));
    return group;
  }));
  sentence.ariaExpanded = String(count > 0);
  chooseOption(-1);
}

function option(word, index) {
  const made = Object.assign(element('span', word), {id: 'option-' + index, role: 'option'});
  made.addEventListener('mousedown', event => {
    event.preventDefault();
    take(word);
  });
  return made;
}

function chooseOption(index) {
  const options = [...$('options').querySelectorAll('[id]')];
  state.option = Math.max(-1, Math.min(index, options.length - 1));
  options.forEach((option, at) => option.ariaSelected = String(at === state.option));
  const chosen = options[state.option];
  sentence.setAttribute('aria-activedescendant', chosen?.id ?? '');
  chosen?.scrollIntoView({block: 'nearest', inline: 'nearest'});
}

function take(word) {
  sentence.value = splitAtLastWord().prefix + word + ' ';
  sentence.focus();
  edited();
}

// Parsing

async function parse() {
  const ticket = ++state.parseTicket;
  remember();
  $('examples-panel').hidden = sentence.value.trim() !== '' || $('examples').childElementCount === 0;
  if (!sentence.value.trim()) {
    $('result').hidden = true;
    return;
  }
  const query = `parse?reading=${state.rank}${$('tokenized').checked ? '&tokenized' : ''}`;
  const answer = await ask(query, sentence.value)
    .catch(error => ({status: 'error', message: error.message, words: [], marks: []}));
  if (ticket === state.parseTicket) show(answer);
}

function show(answer) {
  const parsed = answer.status === 'parsed';
  $('result').hidden = false;
  state.answer = answer;
  const status = answer.unfinished ? 'unfinished' : answer.status;
  $('status').className = status;
  $('status').textContent = parsed ? `${answer.parses} ${answer.parses === '1' ? 'parse' : 'parses'}`
    : {'no-parse': 'No parse', unfinished: 'Unfinished', limit: 'A limit was reached', error: 'No answer'}[status];
  $('failure-title').textContent = answer.unfinished ? 'So far' : 'Why';
  $('failure').hidden = parsed;
  $('reading').hidden = !parsed;
  $('readings').hidden = !parsed || (answer.rank === 0 && !answer.hasNext);
  (parsed ? showReading : showFailure)(answer);
}

function ruleText({rule = '', expanded}) {
  return expanded ? `${rule}\n\n% expands to\n${expanded}` : rule;
}

function showFailure(answer) {
  const {words, marks, message} = answer;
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
  $('words').replaceChildren(...parts);
  $('message').textContent = message;
  $('clash-rule').textContent = ruleText(answer);
}

function fillList(list, pairs) {
  list.replaceChildren(...pairs.flatMap(([name, value]) => [element('dt', name), element('dd', value)]));
}

// The server has escaped every word in the markup.
function draw(frame, markup) {
  frame.replaceChildren(new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement);
}

function describeValue(value) {
  return value?.amount === undefined ? String(value) : `${value.amount} ${value.unit ?? ''}`.trim();
}

function describeIntent({ name, negated, slots }) {
  const values = slots.map(slot => `${slot.name}=${describeValue(slot.value)}`);
  return `${negated ? 'not ' : ''}${name}(${values.join(', ')})`;
}

function describeSlot(slot) {
  const [text, value] = [slot.text, describeValue(slot.value)];
  if (text.toLowerCase() === value.toLowerCase()) return text;
  return text ? `${text} → ${value}` : `${value} (implied)`;
}

function showReading(answer) {
  const textOf = span => answer.words.slice(span.begin, span.end).join(' ');
  const { semantics, score, slots, intents, corrections } = answer.reading;
  state.rank = answer.rank;
  $('rank').textContent = `reading ${answer.rank + 1}`
    + (score < 0 ? ` · p = ${Math.exp(score).toPrecision(2)}` : '');
  $('previous').ariaDisabled = String(answer.rank === 0);
  $('next').ariaDisabled = String(!answer.hasNext);
  $('meaning-panel').hidden = !semantics;
  $('meaning').textContent = semantics ?? '';
  $('slots-panel').hidden = slots.length === 0;
  fillList($('slots'), slots.map(slot => [slot.name, describeSlot(slot)]));
  $('intents-panel').hidden = intents.length + corrections.length === 0;
  fillList($('intents'), [
    ...intents.map(intent => ['intent', describeIntent(intent)]),
    ...corrections.map(correction => ['corrected', `${correction.text} → ${correction.to}`]),
  ]);
  $('arcs-panel').hidden = !answer.arcs;
  if (answer.arcs) draw($('arcs'), answer.arcs);
  draw($('tree'), answer.tree);

  const shapes = [...$('tree').querySelectorAll('.node')];
  const select = index => {
    const node = answer.nodes[index];
    shapes.forEach((shape, at) => {
      shape.setAttribute('aria-pressed', String(at === index));
      shape.setAttribute('tabindex', at === index ? '0' : '-1');
    });
    $('node-title').textContent = `${node.label}: ${textOf(node) || 'a gap'}`;
    fillList($('features'), featurePairs(node.features));
    $('node-place').textContent = node.place ?? 'This node has no rule of its own.';
    $('node-rule').textContent = ruleText(node);
  };
  shapes.forEach((shape, index) => {
    shape.setAttribute('role', 'button');
    shape.setAttribute('aria-label', `${answer.nodes[index].label} ${textOf(answer.nodes[index])}`);
    shape.addEventListener('click', () => select(index));
    shape.addEventListener('keydown', event => {
      const target = index + ({ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1}[event.key] ?? NaN);
      if (!shapes[target]) return;
      event.preventDefault();
      select(target);
      shapes[target].focus();
    });
  });
  select(Math.min(1, shapes.length - 1));
}

// Splits category:[name=value,...] at the commas that no bracket or quote encloses.
function featurePairs(text) {
  const [, category, list] = text.match(/^([^[]*?):?\[(.*)\]$/s) ?? [null, text, ''];
  const features = [''];
  let depth = 0;
  for (const part of list.match(/'(?:\\.|[^'\\])*'|<.*?[^-]>|./gs) ?? []) {
    depth += Number('([{'.includes(part)) - Number(')]}'.includes(part));
    if (part === ',' && depth === 0) features.push('');
    else features[features.length - 1] += part;
  }
  return [...(category ? [['category', category]] : []), ...features.filter(Boolean).map(feature => {
    const [, name, value] = feature.trim().match(/^([^=]*)=?(.*)$/s);
    return value ? [name, value] : [name.slice(1), name[0]];
  })];
}

// Examples, the address and saving

function showExamples(examples) {
  $('examples').replaceChildren(...examples.map(example => {
    const button = element('button', example);
    button.addEventListener('click', () => {
      sentence.value = example;
      sentence.focus();
      edited();
    });
    return button;
  }));
}

// The fragment is never sent, so a long sentence cannot make a request too large.
function remember() {
  const fields = new URLSearchParams({text: sentence.value});
  if (state.rank > 0) fields.set('reading', state.rank + 1);
  if ($('tokenized').checked) fields.set('tokenized', 'yes');
  history.replaceState(null, '', sentence.value ? '#' + fields : location.pathname);
}

function recall() {
  const fields = new URLSearchParams(location.hash.slice(1));
  sentence.value = fields.get('text') ?? '';
  $('tokenized').checked = fields.has('tokenized');
  state.rank = Math.min(9999, Math.max(0, parseInt(fields.get('reading'), 10) - 1 || 0));
}

function save(picture) {
  const markup = state.answer[picture].replace('>', () => '>' + state.pictureStyle);
  const href = URL.createObjectURL(new Blob([markup], {type: 'image/svg+xml'}));
  Object.assign(element('a', ''), {href, download: picture + '.svg'}).click();
  setTimeout(() => URL.revokeObjectURL(href), POLL_MS);
}

// Events

function edited() {
  state.rank = 0;
  complete();
  clearTimeout(state.timer);
  state.timer = setTimeout(parse, TYPING_PAUSE_MS);
}

function stepper(button, step) {
  button.addEventListener('click', () => {
    if (button.ariaDisabled === 'true') return;
    state.rank = Math.max(0, state.rank + step);
    parse();
  });
}

async function poll() {
  try {
    const {grammar, version, error, examples, pictureStyle} = await ask('status');
    $('grammar').textContent = grammar;
    showProblem('The grammar has an error. Its last good version is still in use.', error);
    if (version !== state.version) {
      Object.assign(state, {version, pictureStyle, prefix: null});
      showExamples(examples);
      complete();
      parse();
    }
  } catch {
    state.version = -1;
    showProblem('The server does not answer.', 'Start it again with: unilr serve');
  }
  setTimeout(poll, POLL_MS);
}

sentence.addEventListener('input', edited);
sentence.addEventListener('keydown', event => {
  if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
    event.preventDefault();
    chooseOption(state.option + (event.key === 'ArrowDown' ? 1 : -1));
  } else if (event.key === 'Enter' && state.option >= 0) {
    take($('option-' + state.option).textContent);
  } else if (event.key === 'Escape') {
    chooseOption(-1);
  }
});
$('tokenized').addEventListener('change', edited);
stepper($('previous'), -1);
stepper($('next'), 1);
$('save-tree').addEventListener('click', () => save('tree'));
$('save-arcs').addEventListener('click', () => save('arcs'));
addEventListener('hashchange', () => {
  recall();
  complete();
  parse();
});
recall();
poll();
