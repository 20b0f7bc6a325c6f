// The base plate to scale, in mm. Every force, axis and zone on it comes from the service.
import { fill, shape } from './dom.js';
import { say } from './words.js';

const Steps = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

const isPoint = point => Number.isFinite(point?.x) && Number.isFinite(point?.y);
const listOf = value => Array.isArray(value) ? value : [];
const polygon = (points, attributes) => shape('polygon', { points: points.map(({ x, y }) => `${x},${-y}`).join(' '), ...attributes });
const line = (from, to, name) => shape('line', { x1: from.x, y1: -from.y, x2: to.x, y2: -to.y, class: name });
const circle = (at, r, name) => shape('circle', { cx: at.x, cy: -at.y, r, class: name });
const label = (x, y, text) => shape('text', { x, y: -y }, text);

/** The strip between two distances to the left of a line, lengthened at both ends. */
function strip(from, to, near, far, beyond = 0) {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  return [[from, -beyond, near], [to, beyond, near], [to, beyond, far], [from, -beyond, far]].map(([end, along, aside]) => ({ x: end.x + dx * along - dy * aside, y: end.y + dy * along + dx * aside }));
}

export class Drawing {
  #svg; #design; #found; #dragged;
  #chosen = 0;

  /** @param move takes an anchor's index and its new x and y. */
  constructor(svg, move) {
    this.#svg = svg;
    const indexOf = event => Number(event.target.closest('.anchor')?.dataset.index ?? NaN);
    const placeOf = event => new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
    const shift = (index, from, dx, dy) => move(index, Number((from.x + dx).toFixed(6)), Number((from.y + dy).toFixed(6)));

    svg.addEventListener('keydown', event => {
      const [index, step] = [indexOf(event), Steps[event.key]];
      if (!step || Number.isNaN(index)) return;
      event.preventDefault();
      shift(index, this.#positions[index], ...step.map(unit => unit * (event.shiftKey ? 10 : 1)));
    });
    svg.addEventListener('focusin', event => {
      if (Number.isNaN(indexOf(event))) return;
      this.#chosen = indexOf(event);
      fill(svg.querySelector('.zones'), this.#zones());
    });
    svg.addEventListener('pointerdown', event => {
      const index = indexOf(event);
      if (Number.isNaN(index)) return;
      event.preventDefault();
      event.target.closest('.anchor').focus({ preventScroll: true });
      this.#dragged = { index, from: { ...this.#positions[index] }, grip: placeOf(event), slack: 4 / svg.getScreenCTM().a };
      svg.setPointerCapture(event.pointerId);
    });
    svg.addEventListener('pointermove', event => {
      if (!this.#dragged) return;
      const [{ index, from, grip, slack }, place] = [this.#dragged, placeOf(event)];

      // A tap that only chooses an anchor must not nudge a surveyed position.
      if (Math.hypot(place.x - grip.x, place.y - grip.y) < slack) return;
      this.#dragged.slack = 0;
      shift(index, from, Math.round(place.x - grip.x), Math.round(grip.y - place.y));
    });
    svg.addEventListener('lostpointercapture', () => { this.#dragged = undefined; });
  }

  get #positions() {
    return listOf(this.#design.anchors?.positions);
  }

  /** @param found what the service last said: the result's values, one run, and the relocation analysis. Each may be missing. */
  show(design, found) {
    [this.#design, this.#found] = [design, found];
    const { width, height } = design.basePlate ?? {};
    if (!isPoint({ x: width, y: height }) || width <= 0 || height <= 0) return fill(this.#svg);

    const [size, hadFocus, axis] = [Math.max(width, height), this.#svg.contains(document.activeElement), found.run?.neutralAxis];
    const [margin, outline] = [size * 0.07, [{ x: 0, y: 0 }, { x: width, y: 0 }, { x: width, y: height }, { x: 0, y: height }]];
    this.#svg.setAttribute('viewBox', `${-margin} ${-height - margin} ${width + 2 * margin} ${height + 2 * margin}`);
    const pixel = 1 / (this.#svg.getScreenCTM()?.a || 1);
    this.#svg.setAttribute('font-size', 12 * pixel);
    fill(this.#svg,
      shape('clipPath', { id: 'on-plate' }, polygon(outline)),
      polygon(outline, { class: 'plate' }),
      axis && polygon(strip(...axis, 0, 2 * size, 2 * size), { class: 'compressed', 'clip-path': 'url(#on-plate)' }),
      ['bottom', 'right', 'top', 'left'].map((side, i) => [design.concrete?.edges?.[side], outline[i], outline[(i + 1) % 4]]).filter(([gap]) => Number.isFinite(gap))
        .map(([gap, from, to]) => line(...strip(from, to, -gap, 0, margin).slice(0, 2), 'edge')),
      listOf(design.plates).filter(plate => isPoint(plate?.from) && isPoint(plate.to) && plate.thickness > 0)
        .map(plate => polygon(strip(plate.from, plate.to, -plate.thickness / 2, plate.thickness / 2), { class: 'standing' })),
      axis && line(...axis, 'axis'),
      label(width / 2, -15 * pixel, `${width} × ${height} mm`),
      shape('g', { class: 'zones' }, this.#zones()),
      this.#positions.map((anchor, index) => isPoint(anchor) && this.#anchor(anchor, index, pixel)));
    if (hadFocus) this.#svg.querySelector(`[data-index="${this.#chosen}"]`)?.focus({ preventScroll: true });
  }

  #zones() {
    const zones = this.#found.relocation?.anchors ?? [];
    const path = zones[this.#chosen]?.zone.map(([left, bottom, right, top]) => `M${left} ${-bottom}H${right}V${-top}H${left}z`).join('');
    return [path ? shape('path', { class: 'zone', d: path }) : null, zones.map((zone, index) => circle(this.#positions[index], zone.safeRadius, 'safe'))];
  }

  #anchor(anchor, index, pixel) {
    const [{ values, run }, id] = [this.#found, anchor.id ?? index + 1];
    const [force, radius] = [run?.anchors[index], (values?.washerDiameter ?? 16 * pixel) / 2];
    const shear = force && (radius + 16 * pixel) / (Math.max(...run.anchors.map(each => Math.hypot(each.shearX, each.shearY))) || Infinity);
    return shape('g', { class: force?.tension > 0 ? 'anchor pulled' : 'anchor', 'data-index': index, tabindex: 0, role: 'button', 'aria-label': `${say('anchor')} ${id}: ${anchor.x}, ${anchor.y}` },
      circle(anchor, Math.max(radius, 20 * pixel), 'reach'),
      circle(anchor, radius, 'washer'),
      force && line(anchor, { x: anchor.x + force.shearX * shear, y: anchor.y + force.shearY * shear }, 'shear'),
      values && circle(anchor, values.holeDiameter / 2, 'hole'),
      label(anchor.x, anchor.y + radius + 3 * pixel, force ? `${id}: ${force.tension.toFixed(1)}` : id));
  }
}
