// Shows what an application gets: intents, slots and facts. Pointing at one marks its words.

import {$, element, fillList} from './page.js';
import {markWords} from './tree.js';

const STANDINGS = {yes: 'holds', no: 'does not hold', open: 'open'};
const SURE = 0.9;

export function describeValue(value) {
  if (value?.amount !== undefined) return `${value.amount} ${value.unit ?? ''}`.trim();
  return value?.from === undefined ? String(value) : `${value.from} until ${value.until}`;
}

function describeIntent({name, negated, slots, missing}) {
  const values = slots.map(slot => `${slot.name}=${describeValue(slot.value)}`);
  return `${negated ? 'not ' : ''}${name}(${values.join(', ')})${missing ? ' lacks ' + missing.join(', ') : ''}`;
}

function describeSlot(slot) {
  const [text, value] = [slot.text, describeValue(slot.value)];
  if (text.toLowerCase() === value.toLowerCase()) return text;
  return text ? `${text} → ${value}` : `${value} (implied)`;
}

function describeRole({text, value, referent, confidence}) {
  const meant = referent?.text ?? (value === undefined ? text : describeValue(value));
  return text + (meant === text ? '' : ` → ${meant}`) + (confidence < SURE ? ` (p = ${confidence.toFixed(2)})` : '');
}

export function markText(target, text, spans) {
  const edges = [...new Set([0, text.length, ...spans.flatMap(span => [span.begin, span.end])])].sort((a, b) => a - b);
  const isMarked = at => spans.some(span => span.begin <= at && at < span.end);
  target.replaceChildren(...edges.slice(0, -1).map((begin, at) =>
    element(isMarked(begin) ? 'mark' : 'span', text.slice(begin, edges[at + 1]))));
  return isMarked;
}

function point(text, spans) {
  markWords(markText($('pointed'), text, spans));
}

export function pointing(target, mark, spans) {
  target.tabIndex = 0;
  ['mouseenter', 'focus'].forEach(event => target.addEventListener(event, () => mark(spans)));
  ['mouseleave', 'blur'].forEach(event => target.addEventListener(event, () => mark([])));
  return target;
}

export function factItem(fact, mark) {
  const under = (fact.under.length > 0 ? `, under ${fact.under.join(', ')}` : '') + (fact.force ? `, ${fact.force}` : '')
    + (fact.source ? `, says ${fact.source.text}` : '') + (fact.confidence < SURE ? ` (p = ${fact.confidence.toFixed(2)})` : '');
  const roles = element('dl');
  fillList(roles, fact.roles.map(role => [role.name, describeRole(role)]));
  const item = element('li');
  item.append(element('b', fact.predicate), element('small', STANDINGS[fact.holds] + under, {className: fact.holds}), roles);
  return pointing(item, mark, [fact, ...fact.roles]);
}

export function showApplication({text, reading}) {
  const mark = spans => point(text, spans);
  const {slots, intents = [], incomplete = [], corrections, facts = []} = reading;
  const requests = [
    ...intents.map(intent => ['intent', describeIntent(intent)]),
    ...incomplete.map(intent => ['incomplete', describeIntent(intent)]),
    ...corrections.map(({text: typed, to}) => to ? ['corrected', `${typed} → ${to}`] : ['passed over', typed]),
  ];
  fillList($('intents'), requests);
  fillList($('slots'), slots.map(slot => [slot.name, describeSlot(slot)]));
  $('slots').querySelectorAll('dd').forEach((value, at) => pointing(value, mark, [slots[at]]));
  $('facts').replaceChildren(...facts.map(fact => factItem(fact, mark)));
  $('intents-panel').hidden = requests.length === 0;
  $('slots-panel').hidden = slots.length === 0;
  $('facts-panel').hidden = facts.length === 0;
  $('application').hidden = requests.length + slots.length + facts.length === 0;
  point(text, []);
}
