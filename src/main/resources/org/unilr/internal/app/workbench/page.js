// Small helpers for building the page. Text always goes in as text, never as markup.

export const $ = id => document.getElementById(id);

export function element(tag, text = '', properties = {}) {
  return Object.assign(document.createElement(tag), {textContent: text}, properties);
}

export function fillList(list, pairs) {
  list.replaceChildren(...pairs.flatMap(([name, value]) => [element('dt', name), element('dd', value)]));
}

// Writing the same text again would have a screen reader repeat it.
export function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}

export function ruleText({rule = '', expanded}) {
  return expanded ? `${rule}\n\n% expands to\n${expanded}` : rule;
}
