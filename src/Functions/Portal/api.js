// Calls to the service. Paths are relative to the page, so the key goes nowhere else.
import { byId, save } from './dom.js';
import { say } from './words.js';

/** A problem document, or something in its shape where the service gave none. */
export class Refusal extends Error {
  constructor(problem) {
    super(problem.title);
    this.problem = { errors: [], ...problem };
  }
}

export const setKey = key => sessionStorage.setItem('key', key);

export async function call(path, { body, headers } = {}) {
  let response;
  try {
    response = await fetch(path, { method: body === undefined ? 'GET' : 'POST', body, headers: { 'x-functions-key': sessionStorage.getItem('key') ?? '', ...headers } });
  } catch {
    throw new Refusal({ status: 0, title: say('unreachable') });
  }
  if (response.ok) return response;
  if (response.status === 401) byId('sign-in').hidden = false;
  throw new Refusal({ title: `HTTP ${response.status}`, ...await response.json().catch(() => ({})), status: response.status });
}

export const get = async path => (await call(path)).json();

// JSON would write an infinite number as null, which the service takes as left out.
const keepInfinite = (_, value) => typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;

export const post = async (path, body) => (await call(path, { body: body instanceof Blob ? body : JSON.stringify(body, keepInfinite) })).json();

export const download = async (path, name) => save(await (await call(path)).blob(), name);
