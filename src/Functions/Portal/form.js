// A form for any kind of design, drawn from its schema. It judges nothing: what is typed goes to the service, whose faults come back to their fields.
import { button, element, fill, setOptions, table } from './dom.js';
import { isObject, pointerOf, setAt, valueAt } from './paths.js';
import { toNumber } from './typed.js';
import { choiceName, say, titleOf } from './words.js';

const typesOf = schema => schema.oneOf ? ['variant'] : [schema.type].flat().filter(type => type !== 'null');
const isScalar = schema => typesOf(schema).every(type => ['number', 'integer', 'string', 'boolean'].includes(type));
const labelOf = schema => titleOf(schema) + (schema['x-unit'] ? ` (${schema['x-unit']})` : '');
const unknownKeys = (schema, value) => isObject(value) ? Object.keys(value).filter(key => !Object.hasOwn(schema.properties, key)) : [];

/** The scalar fields of an object, at any depth, with a null for each that is something else. */
const leavesOf = (schema, path = []) => Object.entries(schema.properties ?? { '': {} }).flatMap(([key, member]) =>
  isScalar(member) ? [{ path: [...path, key], schema: member, label: [path.length > 0 && titleOf(schema), ['x', 'y'].includes(key) ? `${key} (${member['x-unit']})` : labelOf(member)].filter(Boolean).join(' ') }]
    : member.properties && !member.additionalProperties ? leavesOf(member, [...path, key]) : [null]);

export class Form {
  #root; #changed; #schema; #design; #problem;
  #controls = new Map();
  #slots = new Map();
  #opened = new Map();
  #slotCount = 0;

  constructor(root, changed) {
    this.#root = root;
    this.#changed = changed;
  }

  show(schema, design) {
    if (design !== this.#design) [this.#opened, this.#problem] = [new Map(), undefined];
    [this.#schema, this.#design] = [schema, design];
    this.#draw();
  }

  /** For a value that was changed elsewhere. */
  refresh(path) {
    const control = this.#controls.get(pointerOf(path));
    if (control) control.value = valueAt(this.#design, path) ?? '';
  }

  showFaults(problem) {
    this.#problem = problem;
    this.#slots.forEach(slot => fill(slot));
    this.#controls.forEach(control => control.removeAttribute('aria-invalid'));
    for (const { pointer, message } of problem?.errors ?? []) {
      const slot = this.#slotOf(pointer);
      slot.append(slot.textContent ? '\n' : '', message);
      this.#controls.get(pointer)?.setAttribute('aria-invalid', 'true');
      for (let group = slot.closest('details'); group; group = group.parentElement.closest('details')) group.open = true;
    }
  }

  goTo(pointer) {
    this.#slotOf(pointer).scrollIntoView({ block: 'center' });
    this.#controls.get(pointer)?.focus();
  }

  #slotOf(pointer) {
    return this.#slots.get(pointer) ?? this.#slotOf(pointer.replace(/\/?[^/]*$/, ''));
  }

  #draw(focused) {
    [this.#controls, this.#slots] = [new Map(), new Map()];
    const { schemaVersion, kind, ...shown } = this.#schema.properties;
    const [scalars, groups] = [true, false].map(wanted => Object.entries(shown).filter(([, member]) => isScalar(member) === wanted));
    const isNeeded = ([key]) => Number(this.#schema.required.includes(key));
    fill(this.#root,
      element('div', { class: 'card' }, element('h2', {}, titleOf(this.#schema)), this.#slot([]),
        element('div', { class: 'fields' }, scalars.map(([key, member]) => this.#member(member, [key])), this.#extras(this.#schema, []))),
      groups.sort((a, b) => isNeeded(b) - isNeeded(a)).map(([key, member]) => this.#member(member, [key])));
    this.showFaults(this.#problem);
    if (focused) this.#slotOf(pointerOf(focused)).closest('details, .card').querySelector('summary, input')?.focus();
    if (focused) [...this.#controls].find(([pointer]) => `${pointer}/`.startsWith(`${pointerOf(focused)}/`))?.[1].focus();
  }

  #set(path, value) {
    setAt(this.#design, path, value);
    this.#changed();
  }

  /** For a change that alters which fields there are. */
  #reshape(path, value) {
    this.#problem = undefined;
    this.#set(path, value);
    this.#draw(path);
  }

  #slot(path) {
    const slot = element('p', { class: 'fault', id: `fault-${this.#slotCount++}` });
    this.#slots.set(pointerOf(path), slot);
    return slot;
  }

  #member(schema, path, label = labelOf(schema)) {
    const slot = this.#slot(path);
    if (isScalar(schema)) return element('div', { class: 'field' }, element('label', {}, element('span', {}, label), this.#control(schema, path, slot)), slot);

    const [pointer, value] = [pointerOf(path), valueAt(this.#design, path)];
    const open = this.#opened.get(pointer) ?? (value !== undefined && (path.length > 1 || this.#schema.required.includes(path[0])));
    return element('details', { class: path.length === 1 && 'card', open, toggle: event => this.#opened.set(pointer, event.target.open) },
      element('summary', {}, titleOf(schema) || label), slot, this.#body(schema, path));
  }

  #body(schema, path) {
    const [types, value] = [typesOf(schema), valueAt(this.#design, path)];
    if (types.length > 1) {
      const type = types.find(candidate => candidate === (Array.isArray(value) ? 'array' : typeof value)) ?? types[0];
      const chosen = this.#chooser(say('form'), types.map(each => [each, say(each)]), type, each => this.#reshape(path, { array: [], object: {} }[each]));
      const narrowed = { ...schema, type };
      return element('div', { class: 'fields' }, chosen, isScalar(narrowed) ? this.#member(narrowed, path) : element('div', {}, this.#body(narrowed, path)));
    }
    if (types[0] === 'variant') {
      const variant = schema.oneOf.find(each => each.properties.type.enum[0] === value?.type);
      const options = [...variant ? [] : [['', value?.type ?? '']], ...schema.oneOf.map(each => each.properties.type.enum[0]).map(type => [type, choiceName(type)])];
      const chosen = this.#chooser(titleOf(schema.oneOf[0].properties.type), options, variant ? value.type : '', type => this.#reshape(path, { type }));
      this.#controls.set(pointerOf([...path, 'type']), chosen.querySelector('select'));
      return element('div', { class: 'fields' }, chosen, variant && this.#members(variant, path, 'type'));
    }
    return types[0] === 'array' ? this.#list(schema, path) : element('div', { class: 'fields' }, this.#members(schema, path));
  }

  #members(schema, path, skipped) {
    return [Object.entries(schema.properties).filter(([key]) => key !== skipped).map(([key, member]) => this.#member(member, [...path, key])), this.#extras(schema, path)];
  }

  /** The keys of a map, such as tags; or fields that the schema lacks, which are kept until the user removes them. */
  #extras(schema, path) {
    const each = schema.additionalProperties;
    const known = unknownKeys(schema, valueAt(this.#design, path)).map(key => element('div', { class: 'bar' },
      each ? this.#member(each, [...path, key], key) : [element('code', {}, key), this.#slot([...path, key])], button(say('remove'), () => this.#reshape([...path, key], undefined))));
    if (!each) return known;
    const name = element('input');
    const add = () => name.value && this.#reshape([...path, name.value], valueAt(this.#design, [...path, name.value]) ?? '');
    return [known, element('div', { class: 'bar' }, element('label', {}, element('span', {}, say('name')), name), button(say('add'), add))];
  }

  #list(schema, path) {
    const [items, each] = [[valueAt(this.#design, path)].filter(Array.isArray).flat(), schema.items];
    const remove = index => button(say('remove'), () => this.#reshape([...path, index], undefined), { 'aria-label': `${say('remove')} ${titleOf(schema)} ${index + 1}` });
    const add = button(say('add'), () => this.#reshape([...path, items.length], isScalar(each) ? '' : {}), { 'aria-label': `${say('add')} ${titleOf(schema)}`, disabled: items.length >= schema.maxItems });
    const leaves = each.properties ? leavesOf(each) : [null];
    if (leaves.includes(null) || items.length === 0 || items.some(item => unknownKeys(each, item).length > 0)) {
      return [items.map((_, index) => element('div', { class: 'item' },
        isScalar(each) ? this.#member(each, [...path, index], `${index + 1} ${labelOf(each)}`) : [this.#slot([...path, index]), this.#body(each, [...path, index])], remove(index))), add];
    }

    const rows = items.flatMap((_, index) => {
      const slot = this.#slot([...path, index]);
      const cells = leaves.map(leaf => this.#control(leaf.schema, [...path, index, ...leaf.path], slot));
      cells.forEach((cell, column) => cell.setAttribute('aria-label', `${index + 1} ${leaves[column].label}`));
      return [[index + 1, ...cells, remove(index)], element('tr', { class: 'faults' }, element('td', { colspan: leaves.length + 2 }, slot))];
    });
    return [table(['#', ...leaves.map(leaf => leaf.label), ''], rows), add];
  }

  #chooser(label, options, chosen, choose) {
    return element('div', { class: 'field' }, element('label', {}, element('span', {}, label), setOptions(element('select', { change: event => choose(event.target.value) }), options, chosen)));
  }

  #control(schema, path, slot) {
    const [types, value] = [typesOf(schema), valueAt(this.#design, path)];
    const attributes = { name: pointerOf(path), 'aria-describedby': slot.id };
    const [isNumeric, blank] = [types.includes('number') || types.includes('integer'), schema.enum?.includes(null) ? say('usual') : ''];

    // What is no number is sent as typed, to be refused, and is never dropped. In a list, an emptied field keeps its place.
    const take = ({ target }) => this.#set(path, target.value === '' && typeof path.at(-1) !== 'number' ? undefined : (isNumeric ? toNumber(target.value) : undefined) ?? target.value);
    const control = types[0] === 'boolean' ? element('input', { ...attributes, type: 'checkbox', checked: value === true, change: event => this.#set(path, event.target.checked) })
      : schema.enum && !isNumeric ? setOptions(element('select', { ...attributes, change: take }), [...new Set(['', ...schema.enum, value])].filter(word => word != null).map(word => [word, word === '' ? blank : choiceName(word)]), value ?? '')
      : element('input', { ...attributes, value, input: take, autocomplete: 'off', inputmode: schema.minimum >= 0 && !schema.enum && 'decimal', title: isNumeric && `${schema.minimum} … ${schema.maximum}` });
    this.#controls.set(pointerOf(path), control);
    return control;
  }
}
