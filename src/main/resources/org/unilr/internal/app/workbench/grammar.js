// Follows the grammar on the server: its name, its errors and its warnings.

import {$, setText} from './page.js';
import {ask} from './server.js';

const POLL_MS = 800;

function showProblem(title, text) {
  $('problem').hidden = !text;
  setText($('problem-title'), title);
  setText($('problem-text'), text);
}

function showWarnings(warnings) {
  $('warnings').hidden = warnings.length === 0;
  $('warnings-title').textContent = `The grammar has ${warnings.length} warning${warnings.length === 1 ? '' : 's'}`;
  $('warnings-text').textContent = warnings.join('\n');
}

// Hands on the server's status at first, and whenever the grammar has been loaded anew.
export async function followGrammar(onChange, known = -1) {
  const status = await ask('status').catch(() => null);
  if (status) {
    showProblem('A changed file cannot be loaded. Its last good version is still in use.', status.error);
    if (status.version !== known) {
      showWarnings(status.warnings);
      onChange(status);
      $('grammar').textContent = status.grammar;
    }
  } else {
    showProblem('The server does not answer.', 'Start it again with: unilr serve');
  }
  setTimeout(() => followGrammar(onChange, status?.version), POLL_MS);
}
