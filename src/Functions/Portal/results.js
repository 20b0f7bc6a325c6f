// A result or a problem, as the service gave it.
import { button, element, numberCell, table } from './dom.js';
import { checkName, say } from './words.js';

const figure = value => Number(value.toPrecision(4)).toString();
const unitSign = unit => unit.replace(/2$/, '²').replace('kNm', 'kN·m');

/** A failure is never shown as 1.000. */
export const ratioText = (ratio, verdict) => ratio === undefined ? '' : (verdict === 'fail' ? Math.max(ratio, 1.001) : ratio).toFixed(3);

export const mark = verdict => element('span', { class: `mark ${verdict}` }, say(verdict));

export const runName = (id, reversed) => reversed ? say('reversed', id) : id ?? '';

export function headline(result, note) {
  const { verdict, governing, warnings, notChecked, rules } = result;
  return element('div', { class: 'headline' }, mark(verdict), element('div', {},
    governing && element('strong', {}, `${checkName(governing.id, result.kind)}  ${ratioText(governing.ratio, verdict)}`),
    element('p', { class: 'hint' }, say('caveats', warnings.length, notChecked.length, rules.filter(rule => 'replaces' in rule).length)),
    note && element('p', {}, note)));
}

/** @param goTo makes each fault a way to its field. */
export const problemView = (problem, goTo) => element('div', { class: 'problem' },
  element('strong', {}, problem.title), problem.detail && element('p', {}, problem.detail),
  element('ul', {}, problem.errors.filter(fault => fault.message !== problem.detail).map(fault => element('li', {},
    goTo ? button(fault.pointer || '/', () => goTo(fault.pointer)) : element('code', {}, fault.pointer), ' ', fault.message))));

/** Of a check's rows in the load cases, the one with the highest ratio. */
const worstRows = rows => [...Map.groupBy(rows, row => row.id).values()].map(same => same.reduce((worst, row) => row.ratio > worst.ratio ? row : worst));

const valueRows = (values, prefix = '') => Object.entries(values).flatMap(([name, value]) =>
  Array.isArray(value) ? [] : typeof value === 'object' ? valueRows(value, `${prefix}${name}.`) : [[prefix + name, numberCell(typeof value === 'number' ? figure(value) : value)]]);

const fold = (title, open, ...content) => element('details', { class: 'card', open }, element('summary', {}, title), content);

const notices = (title, open, texts) => texts.length > 0 && fold(`${title} (${texts.length})`, open, element('ul', {}, texts.map(text => element('li', {}, text))));

export const details = result => [
  result.checks.length > 0 && element('div', { class: 'card' }, table(['check', 'item', 'demand', 'ratio', 'verdict'].map(name => say(name)), worstRows(result.checks).map(row => [
    checkName(row.id, result.kind), [runName(row.loadCase, row.reversed), row.item].filter(Boolean).join(' · '),
    numberCell(`${figure(row.demand)} / ${figure(row.limit)} ${unitSign(row.unit)}`), numberCell(ratioText(row.ratio, row.status)), mark(row.status)]))),
  notices(say('warnings'), true, result.warnings.map(warning => warning.message)),
  notices(say('omissions'), false, result.notChecked.map(omission => omission.reason)),
  notices(say('assumptions'), false, result.assumptions.map(assumption => assumption.message)),
  fold(say('values'), result.checks.length === 0, table([say('name'), say('value')], valueRows(result.values))),
];

export const zonesView = relocation => [
  element('p', {}, say('zonesHelp')),
  table([say('anchor'), say('safeRadius'), say('limitedBy')], relocation.anchors.map(zone => [zone.id, numberCell(zone.safeRadius), zone.limitedBy === 'layout' ? say('layout') : checkName(zone.limitedBy)])),
];

export const sizesView = (sizing, use) => sizing.options.length === 0
  ? element('p', {}, say('noSize', [...sizing.unsatisfiable.length > 0 ? sizing.unsatisfiable : [sizing.nearest?.governingCheck]].map(id => checkName(id)).join(', ')))
  : table([say('anchor'), say('embedment'), 'kg', say('ratio'), ''], sizing.options.slice(0, 8).map(size => [
    `${size.bar} (${size.thread})`, numberCell(size.embedment), numberCell(size.massKg.toFixed(1)), numberCell(ratioText(size.ratio)), button(say('apply'), () => use(size))]));
