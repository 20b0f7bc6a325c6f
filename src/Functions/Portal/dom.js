// Everything on the page is built here from nodes and text, never from markup, so a user's text stays text.

export const byId = id => document.getElementById(id);

const present = children => children.flat(Infinity).filter(child => child !== null && child !== undefined && child !== false);

function furnish(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') node.addEventListener(name, value);
    else if (value !== undefined && value !== false) node.setAttribute(name, value);
  }
  node.append(...present(children));
  return node;
}

/** An attribute whose value is a function listens for the event of that name. */
export const element = (tag, attributes = {}, ...children) => furnish(document.createElement(tag), attributes, children);

export const shape = (tag, attributes = {}, ...children) => furnish(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

export const fill = (node, ...children) => node.replaceChildren(...present(children));

export const button = (text, click, attributes = {}) => element('button', { type: 'button', click, ...attributes }, text);

export const numberCell = text => element('td', { class: 'number' }, text);

/** A row is a list of cells, or a row of its own making. A head is aligned as the first cell under it. */
export const table = (heads, rows) => element('div', { class: 'scroll' }, element('table', {},
  element('thead', {}, element('tr', {}, heads.map((head, column) => element('th', { scope: 'col', class: rows[0]?.[column]?.className === 'number' && 'number' }, head)))),
  element('tbody', {}, rows.map(row => row instanceof Node ? row : element('tr', {}, row.map(cell => cell?.tagName === 'TD' ? cell : element('td', {}, cell)))))));

/** Keeps the choice if it is still on offer. */
export function setOptions(select, options, chosen = select.value) {
  fill(select, options.map(([value, text]) => element('option', { value, selected: value === chosen }, text)));
  return select;
}

export function save(blob, name) {
  const href = URL.createObjectURL(blob);
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
