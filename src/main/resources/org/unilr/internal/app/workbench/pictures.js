// Fits, zooms and saves the pictures.

import {$, element} from './page.js';

const ZOOM_STEP = 1.4;
const MOST_SCALE = 3;
const MOST_OF_WINDOW = 0.7;
const DOWNLOAD_MS = 5000;

const shown = {tree: {markup: '', zoom: 1}, arcs: {markup: '', zoom: 1}};
let fileStyle = '';

export function setFileStyle(style) {
  fileStyle = style;
}

// The server has escaped every word in the markup.
export function draw(name, markup) {
  shown[name].markup = markup;
  $(name).replaceChildren(new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement);
  resize(name);
}

export function resetZoom() {
  Object.values(shown).forEach(picture => picture.zoom = 1);
}

// At zoom 1 the whole picture is in view.
function resize(name) {
  const frame = $(name);
  const picture = frame.firstElementChild;
  if (!picture || frame.offsetWidth === 0) return;
  const {width, height} = picture.viewBox.baseVal;
  const fit = Math.min(1, (frame.offsetWidth - 1) / width, (MOST_OF_WINDOW * innerHeight - 1) / height);
  const zoom = shown[name].zoom = Math.max(1, Math.min(shown[name].zoom, MOST_SCALE / fit));
  picture.setAttribute('width', width * fit * zoom);
  picture.setAttribute('height', height * fit * zoom);
}

function zoomBy(name, factor) {
  const frame = $(name);
  const across = (frame.scrollLeft + frame.clientWidth / 2) / frame.scrollWidth;
  const down = (frame.scrollTop + frame.clientHeight / 2) / frame.scrollHeight;
  shown[name].zoom *= factor;
  resize(name);
  frame.scrollTo(across * frame.scrollWidth - frame.clientWidth / 2, down * frame.scrollHeight - frame.clientHeight / 2);
}

function save(name) {
  const markup = shown[name].markup.replace('>', () => '>' + fileStyle);
  const href = URL.createObjectURL(new Blob([markup], {type: 'image/svg+xml'}));
  element('a', '', {href, download: name + '.svg'}).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

for (const tools of document.querySelectorAll('.tools')) {
  const name = tools.dataset.picture;
  const button = (id, text, ariaLabel, onclick) =>
    element('button', text, {id: `${id}-${name}`, className: 'small', ariaLabel, onclick});
  tools.append(
    button('shrink', '−', 'Zoom out', () => zoomBy(name, 1 / ZOOM_STEP)),
    button('enlarge', '+', 'Zoom in', () => zoomBy(name, ZOOM_STEP)),
    button('fit', 'Fit', 'Fit', () => zoomBy(name, 0)),
    button('save', 'Save as SVG', 'Save as SVG', () => save(name)));
}
addEventListener('resize', () => Object.keys(shown).forEach(resize));
