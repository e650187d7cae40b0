// Shows the tree, and the features and the rule of its chosen node.

import {$, fillList, ruleText} from './page.js';
import {draw} from './pictures.js';

const STEP_BY_KEY = {ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1};

let nodes = [];
let shapes = [];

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

function select(index) {
  const node = nodes[index];
  shapes.forEach((shape, at) => {
    shape.setAttribute('aria-pressed', String(at === index));
    shape.setAttribute('tabindex', at === index ? '0' : '-1');
  });
  $('node-title').textContent = `${node.label}: ${node.text || 'a gap'}`;
  fillList($('features'), featurePairs(node.features));
  $('node-place').textContent = node.place ?? 'This node has no rule of its own.';
  $('node-rule').textContent = ruleText(node);
}

export function showTree(answer) {
  draw('tree', answer.tree);
  nodes = answer.nodes.map(node => ({...node, text: answer.words.slice(node.begin, node.end).join(' ')}));
  shapes = [...$('tree').querySelectorAll('.node')];
  shapes.forEach((shape, index) => {
    shape.setAttribute('role', 'button');
    shape.setAttribute('aria-label', `${nodes[index].label} ${nodes[index].text}`);
    shape.classList.toggle('differs', nodes[index].difference !== '');
    shape.addEventListener('click', () => select(index));
    shape.addEventListener('keydown', event => {
      const target = index + STEP_BY_KEY[event.key];
      if (!shapes[target]) return;
      event.preventDefault();
      select(target);
      shapes[target].focus();
    });
  });
  select(Math.min(1, shapes.length - 1));
}

// Takes a test of an offset in the sentence.
export function markWords(isMarked) {
  shapes.forEach((shape, at) => shape.classList.toggle('pointed', isMarked(nodes[at].offset)));
}
