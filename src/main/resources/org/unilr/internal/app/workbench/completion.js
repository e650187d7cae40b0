// Suggests words for the place of the caret.

import {$, element} from './page.js';
import {Lane} from './server.js';

const MOST_OPTIONS = 40;
const MOST_KINDS = 8;
const LEAST_OF_A_KIND = 4;
const MOST_OF_A_KIND = 24;
const PAUSE_MS = 60;

const sentence = $('sentence');
const lane = new Lane('complete');
let known = {prefix: null, groups: []};
let chosen = -1;
let timer = 0;

function wordAtCaret() {
  const caret = sentence.selectionStart;
  const [, prefix, partial] = sentence.value.slice(0, caret).match(/^(.*\s|)(\S*)$/s);
  // A sign after the word, such as a comma, stays.
  const selected = sentence.value.slice(0, sentence.selectionEnd).trimEnd().length;
  const last = Math.max(caret, selected);
  const end = last + sentence.value.slice(last).match(/^(?:[\p{L}\p{N}]|['’-](?=\p{L}))*/u)[0].length;
  return {prefix, partial, end};
}

export function suggest({afresh = false} = {}) {
  const {prefix} = wordAtCaret();
  if (afresh || prefix !== known.prefix) {
    const asked = known = {prefix, groups: []};
    lane.drop();
    clearTimeout(timer);
    timer = setTimeout(async () => {
      const answer = await lane.ask(prefix.replaceAll('\n', ' '), $('tokenized').checked ? {tokenized: 'yes'} : {});
      asked.groups = answer?.groups ?? [];
      showOptions();
    }, PAUSE_MS);
  }
  showOptions();
}

function showOptions() {
  const partial = wordAtCaret().partial.toLowerCase();
  const groups = known.groups
    .map(({kind, words}) => ({kind, words: words.filter(word => word.toLowerCase().startsWith(partial))}))
    .filter(group => group.words.length > 0).slice(0, MOST_KINDS);
  const share = Math.max(LEAST_OF_A_KIND, Math.floor(MOST_OPTIONS / groups.length / groups.length));
  let count = 0;
  $('options').replaceChildren(...groups.map(({kind, words}, rank) => {
    const group = element('div', '', {role: 'group', ariaLabel: kind || 'words'});
    if (kind) group.append(element('small', kind, {ariaHidden: 'true'}));
    group.append(...words.slice(0, Math.min(MOST_OF_A_KIND, rank === 0 ? 2 * share : share)).map(word => option(word, count++)));
    return group;
  }));
  sentence.ariaExpanded = String(count > 0);
  choose(-1);
}

function option(word, index) {
  const made = element('span', word, {id: 'option-' + index, role: 'option'});
  made.addEventListener('mousedown', event => {
    event.preventDefault();
    take(word);
  });
  return made;
}

function choose(index) {
  const options = [...$('options').querySelectorAll('[id]')];
  chosen = Math.max(-1, Math.min(index, options.length - 1));
  options.forEach((one, at) => one.ariaSelected = String(at === chosen));
  sentence.setAttribute('aria-activedescendant', options[chosen]?.id ?? '');
  options[chosen]?.scrollIntoView({block: 'nearest', inline: 'nearest'});
}

function take(word) {
  const {prefix, end} = wordAtCaret();
  const following = sentence.value.charAt(end);
  const endsInSpace = following === '' || following === ' ';
  replaceText(prefix.length, following === ' ' ? end + 1 : end, endsInSpace ? word + ' ' : word);
}

// Only an edit by this command can be undone.
export function replaceText(begin, end, text) {
  sentence.focus();
  sentence.setSelectionRange(begin, end);
  document.execCommand(text ? 'insertText' : 'delete', false, text);
}

let caret = 0;
document.addEventListener('selectionchange', () => {
  if (sentence.selectionStart !== caret) suggest();
  caret = sentence.selectionStart;
});
sentence.addEventListener('input', () => {
  caret = sentence.selectionStart;
  suggest();
});
sentence.addEventListener('keydown', event => {
  if (event.isComposing) return;
  if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
    event.preventDefault();
    choose(chosen + (event.key === 'ArrowDown' ? 1 : -1));
  } else if (event.key === 'Enter') {
    event.preventDefault();
    if (chosen >= 0 && !event.shiftKey) take($('option-' + chosen).textContent);
  } else if (event.key === 'Escape') {
    choose(-1);
  }
});
