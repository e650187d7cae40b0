// Keeps the question in the address. The fragment is never sent, so a long one cannot make a request too large.

const MOST_RANK = 9999;

export function remember({text, earlier, rank, tokenized, events}) {
  const fields = new URLSearchParams({text});
  earlier.forEach(said => fields.append('before', said));
  if (rank > 0) fields.set('reading', rank + 1);
  if (tokenized) fields.set('tokenized', 'yes');
  if (events) fields.set('events', events);
  const fragment = text || earlier.length > 0 ? '#' + fields : '';
  if (fragment !== location.hash) history.replaceState(null, '', location.pathname + fragment);
}

export function recall() {
  const fields = new URLSearchParams(location.hash.slice(1));
  return {
    text: fields.get('text') ?? '',
    events: fields.get('events') ?? '',
    earlier: fields.getAll('before'),
    rank: Math.min(MOST_RANK, Math.max(0, parseInt(fields.get('reading'), 10) - 1 || 0)),
    tokenized: fields.has('tokenized'),
  };
}
