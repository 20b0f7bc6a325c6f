// Takes the key, starts the three views, and shows whatever goes wrong in any of them.
import { get, Refusal, setKey } from './api.js';
import { button, byId, fill } from './dom.js';
import { Editor } from './editor.js';
import { History } from './history.js';
import { Inventory } from './inventory.js';
import { problemView } from './results.js';
import { language, nameChecks, say, switchLanguage } from './words.js';

let views = [];

function showView(name) {
  fill(byId('trouble'));
  for (const tab of document.querySelectorAll('[data-view]')) {
    byId(tab.dataset.view).hidden = tab.dataset.view !== name || views.length === 0;
    tab.ariaCurrent = tab.dataset.view === name ? 'page' : null;
  }
}

function translate() {
  document.documentElement.lang = language;
  document.querySelectorAll('[data-word]').forEach(node => fill(node, say(node.dataset.word)));
}

async function start() {
  const [schema, catalogue] = await Promise.all([get('schema.json'), get('portal/catalogue.json')]);
  byId('sign-in').hidden = true;
  if (views.length > 0) return views.forEach(view => view.draw());

  nameChecks(catalogue.checks);
  const editor = new Editor(schema, catalogue.examples);
  const edit = (design, example) => editor.open(design, example) && showView('design');
  const [history, inventory] = [new History(edit), new Inventory(edit)];
  views = [editor, history, inventory];
  edit(structuredClone(catalogue.examples['seat-extension']), 'seat-extension');
  history.draw();
  await inventory.resume();
}

/** A fragment is sent to no server. It is taken off the address at once, so that a copied link or a bookmark does not hold the key. */
function takeKey() {
  const given = /^#key=(.+)$/.exec(location.hash);
  if (given) {
    setKey(decodeURIComponent(given[1]));
    window.history.replaceState(null, '', location.pathname);
  }
  return start();
}

addEventListener('unhandledrejection', event => {
  const problem = event.reason instanceof Refusal ? event.reason.problem : { title: String(event.reason), errors: [] };
  if (event.reason instanceof Refusal) event.preventDefault();
  if (problem.status !== 401) fill(byId('trouble'), problemView(problem), button(say('close'), () => fill(byId('trouble'))));
});
addEventListener('hashchange', takeKey);
document.querySelector('main').addEventListener('click', () => fill(byId('trouble')), { capture: true });
document.querySelectorAll('[data-view]').forEach(tab => { tab.onclick = () => showView(tab.dataset.view); });
byId('language').onclick = () => {
  switchLanguage();
  translate();
  views.forEach(view => view.draw());
};
byId('sign-in').onsubmit = event => {
  event.preventDefault();
  setKey(byId('key').value.trim());
  return start();
};
translate();
takeKey();
