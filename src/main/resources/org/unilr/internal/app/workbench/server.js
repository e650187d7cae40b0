// Requests to the server.

const PAGE = 1 + Math.floor(Math.random() * 1e8);

export async function ask(path, body = '', signal = null) {
  const response = await fetch('api/' + path, {method: 'POST', body, signal});
  if (!response.ok) throw new Error((await response.json()).error);
  return response.json();
}

// Requests of which only the latest counts. The server stops its work on an earlier one.
export class Lane {
  #ticket = 0;
  #running = null;

  constructor(route) {
    this.route = route;
  }

  drop() {
    this.#running?.abort();
  }

  // Gives null if the request has been dropped or replaced.
  async ask(body, fields = {}) {
    this.drop();
    const {signal} = this.#running = new AbortController();
    const query = new URLSearchParams({...fields, page: PAGE, ticket: ++this.#ticket});
    const answer = await ask(`${this.route}?${query}`, body, signal).catch(error => ({error: error.message}));
    return signal.aborted ? null : answer;
  }
}
