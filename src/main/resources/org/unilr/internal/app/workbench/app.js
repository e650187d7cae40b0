// Holds the question (the sentence, those before it, and the reading), and asks it again when it changes.

import {recall, remember} from './address.js';
import {replaceText, suggest} from './completion.js';
import {markChosen, showDocument} from './document.js';
import {followGrammar} from './grammar.js';
import {$, element} from './page.js';
import {setFileStyle} from './pictures.js';
import {hideResult, markStale, showResult} from './result.js';
import {Lane} from './server.js';

const TYPING_PAUSE_MS = 150;

const sentence = $('sentence');
const lane = new Lane('parse');
const documentLane = new Lane('document');
let question;
let readsDocuments = false;
// The sentences of the text, if it is a document, and the one whose tree is shown.
let parts = [];
let chosen = 0;
let timer = 0;

function change(changes, pause = 0) {
  question = {...question, ...changes};
  lane.drop();
  documentLane.drop();
  clearTimeout(timer);
  showQuestion();
  if (question.text.trim()) {
    $('result').hidden = false;
    markStale();
    $('document').ariaBusy = 'true';
    timer = setTimeout(read, pause);
  } else {
    showDocument({});
    hideResult();
  }
}

function showQuestion() {
  remember(question);
  sentence.style.height = 'auto';
  sentence.style.height = `${sentence.scrollHeight + 2}px`;
  $('conversation').hidden = question.earlier.length === 0;
  $('earlier').replaceChildren(...question.earlier.map(said => element('li', said)));
  $('earlier').scrollTop = $('earlier').scrollHeight;
  $('go-on').disabled = !question.text.trim();
  $('examples-panel').open = !question.text.trim() && question.earlier.length === 0;
}

async function read() {
  const {text, events, earlier, tokenized} = question;
  const isText = readsDocuments && !tokenized && earlier.length === 0;
  const answer = isText ? await documentLane.ask(`${events}\n${text}`, {examples: events.split('\n').length}) : {};
  if (!answer) return;
  parts = answer.sentences?.map(part => part.text) ?? [];
  chosen = Math.max(0, Math.min(chosen, parts.length - 1));
  showDocument(answer, open);
  await (answer.error ? showResult(answer) : parse());
}

async function open(at) {
  chosen = at;
  await showRank(0);
  $('result').scrollIntoView();
}

function showRank(rank) {
  question.rank = rank;
  markStale();
  return parse();
}

async function parse() {
  const {earlier, rank, tokenized} = question;
  const text = parts[chosen] ?? question.text;
  markChosen(chosen);
  const lines = [...earlier, text].map(line => line.replaceAll('\n', ' '));
  const answer = await lane.ask(lines.join('\n'), {reading: rank, ...(tokenized ? {tokenized: 'yes'} : {})});
  if (answer) {
    if (!answer.error) question.rank = answer.rank ?? 0;
    remember(question);
    // The document has this sentence's facts, as they are after the sentences before it.
    if (parts.length > 0) delete answer.reading?.facts;
    showResult(answer);
    answer.earlier?.forEach((status, at) => $('earlier').children[at].classList.toggle('unparsed', status !== 'parsed'));
  }
}

function goOn() {
  if (!question.text.trim()) return;
  question.earlier = [...question.earlier, question.text];
  replaceText(0, sentence.value.length, '');
}

function readAddress() {
  const asked = recall();
  sentence.value = asked.text;
  $('tokenized').checked = asked.tokenized;
  $('event-examples').value = asked.events;
  $('events-panel').open ||= Boolean(asked.events);
  change(asked);
  suggest();
}

function showExamples(examples) {
  $('examples-panel').hidden = examples.length === 0;
  $('examples').replaceChildren(...examples.map(example =>
    element('button', example, {onclick: () => replaceText(0, sentence.value.length, example)})));
}

for (const [id, step] of [['previous', -1], ['next', 1]]) {
  $(id).addEventListener('click', () => {
    if ($(id).ariaDisabled !== 'true') showRank(Math.max(0, question.rank + step));
  });
}
sentence.addEventListener('input', () => change({text: sentence.value, rank: 0}, TYPING_PAUSE_MS));
sentence.addEventListener('keydown', event => {
  if (event.key === 'Enter' && event.shiftKey) goOn();
});
$('event-examples').addEventListener('input', () => change({events: $('event-examples').value}, TYPING_PAUSE_MS));
$('go-on').addEventListener('click', goOn);
$('forget').addEventListener('click', () => {
  change({earlier: [], rank: 0});
  sentence.focus();
});
$('tokenized').addEventListener('change', () => {
  change({tokenized: $('tokenized').checked, rank: 0});
  suggest({afresh: true});
});
addEventListener('hashchange', readAddress);
hideResult();
readAddress();
followGrammar(status => {
  setFileStyle(status.pictureStyle);
  showExamples(status.examples);
  readsDocuments = status.readsDocuments;
  $('events-panel').hidden = !readsDocuments;
  change({});
  suggest({afresh: true});
});
