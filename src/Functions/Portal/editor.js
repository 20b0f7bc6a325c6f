// The design being edited, and the preview that follows it.
import { post, Refusal } from './api.js';
import { byId, element, fill, save, setOptions } from './dom.js';
import { Drawing } from './drawing.js';
import { Form } from './form.js';
import { JobView } from './job.js';
import { isObject, setAt } from './paths.js';
import { details, headline, mark, problemView, runName, sizesView, zonesView } from './results.js';
import { toAnchors, toText } from './typed.js';
import { language, say, titleOf } from './words.js';

const Orders = [['id', 'x', 'y'], ['id', 'x', 'y', 'embedment'], ['x', 'y'], ['x', 'y', 'embedment']];
const isSolid = analysis => !['relocation', 'sizing'].includes(analysis?.type);

export class Editor {
  #kinds; #examples; #example; #design; #result; #relocation; #values;
  #edits = 0;
  #savedAt = 0;
  #isAsking = false;
  #form = new Form(byId('form'), () => this.#changed());
  #drawing = new Drawing(byId('drawing'), (index, x, y) => this.#move(index, { x, y }));
  #submitted = new JobView(byId('submitted'), 'checks', job => job.result && headline(job.result, say('asSubmitted')));

  constructor(schema, examples) {
    [this.#kinds, this.#examples] = [schema.$defs, examples];
    byId('example').onchange = ({ target }) => target.value && this.open(structuredClone(examples[target.value]), target.value);
    byId('design-file').onchange = ({ target }) => this.#openFile(target);
    byId('save').onclick = () => this.#save();
    byId('submit').onclick = () => this.#submit();
    byId('paste-apply').onclick = () => this.#paste();
    byId('run').onchange = () => this.#drawPlate();
    byId('zones').onclick = () => this.#analyse('relocation', found => zonesView(this.#relocation = found));
    byId('sizing').onclick = () => this.#analyse('sizing', found => sizesView(found, size => this.#resize(size)));
    addEventListener('beforeunload', event => this.#edits !== this.#savedAt && event.preventDefault());
    new ResizeObserver(() => this.#design && this.#drawPlate()).observe(byId('drawing'));
  }

  get #kind() {
    return this.#design.kind ?? 'bracket';
  }

  /** Returns false if the user would rather keep the design that is open. */
  open(design, example = '') {
    byId('example').value = this.#example;
    if (this.#edits !== this.#savedAt && !confirm(say('discard'))) return false;
    [this.#design, this.#example, this.#result, this.#values] = [design, example, undefined, undefined];
    fill(byId('run'));
    this.#submitted.clear();
    fill(byId('verdict'));
    fill(byId('result'));
    this.#savedAt = this.#edits;
    this.draw();
    return true;
  }

  draw() {
    const names = Object.entries(this.#examples).map(([name, design]) => [name, `${titleOf(this.#kinds[design.kind ?? 'bracket'])}: ${name}`]);
    setOptions(byId('example'), [['', ''], ...names], this.#example);
    setOptions(byId('paste-columns'), Orders.map((order, index) => [`${index}`, order.map(name => ({ id: 'ID', embedment: say('embedment') })[name] ?? name).join(', ')]));
    byId('layout').hidden = byId('paste').hidden = this.#kind !== 'bracket';
    this.#form.show(this.#kinds[this.#kind], this.#design);
    this.#submitted.draw();

    // Asked again for its messages in the page's language, which is no edit.
    this.#savedAt++;
    this.#changed();
  }

  async #openFile(input) {
    const [file] = input.files;
    input.value = '';
    this.open(await post('preview/input', file).catch(async refusal => {
      // Parsing here would settle a repeated key in silence.
      const design = refusal.problem?.status === 422 && !refusal.problem.errors.some(fault => fault.code === 'repeatedKey') && JSON.parse(await toText(file));
      return isObject(design) && Object.hasOwn(this.#kinds, design.kind ?? 'bracket') ? design : Promise.reject(refusal);
    }));
  }

  #save() {
    save(new Blob([JSON.stringify(this.#design, null, 2)], { type: 'application/json' }), `${this.#design.id ?? 'design'}.json`);
    this.#savedAt = this.#edits;
  }

  async #submit() {
    byId('submit').disabled = true;
    this.#submitted.clear();
    const edits = this.#edits;
    const job = await post('checks', { ...this.#design, report: { language, ...this.#design.report } }).finally(() => { byId('submit').disabled = false; });
    this.#savedAt = edits;
    await this.#submitted.follow(job);
  }

  #paste() {
    try {
      setAt(this.#design, ['anchors', 'positions'], toAnchors(byId('paste-text').value, Orders[byId('paste-columns').value]));
    } catch (fault) {
      return fill(byId('paste-fault'), fault.message);
    }
    fill(byId('paste-fault'));
    this.#replaced();
  }

  #resize({ bar, thread, embedment }) {
    Object.assign(this.#design.anchors, { bar, thread, embedment }).positions.forEach(anchor => delete anchor.embedment);
    this.#replaced();
  }

  #replaced() {
    this.#result = undefined;
    this.#form.show(this.#kinds[this.#kind], this.#design);
    this.#changed();
  }

  #move(index, place) {
    Object.assign(this.#design.anchors.positions[index], place);
    Object.keys(place).forEach(axis => this.#form.refresh(['anchors', 'positions', index, axis]));
    this.#changed();
  }

  #previewOf(analyses) {
    return { ...this.#design, analyses, report: { ...this.#design.report, language } };
  }

  /** One request at a time. An answer to an earlier state is shown dimmed, and asked for again. */
  async #changed() {
    this.#edits++;
    this.#relocation = undefined;
    fill(byId('site'));
    byId('design').setAttribute('aria-busy', 'true');
    this.#drawPlate();
    if (this.#isAsking) return;
    this.#isAsking = true;
    try {
      for (let asked; asked !== this.#edits;) {
        asked = this.#edits;
        await this.#preview(this.#design);
      }
      byId('design').setAttribute('aria-busy', 'false');
    } finally {
      this.#isAsking = false;
    }
  }

  async #preview(design) {
    let result, problem;
    try {
      if (design.analyses) await post('preview/input', this.#previewOf(design.analyses));
      result = await post('preview', this.#previewOf(undefined));
    } catch (refusal) {
      problem = refusal instanceof Refusal ? refusal.problem : { title: say('unreachable'), errors: [] };
    }
    if (design !== this.#design) return;

    [this.#result, this.#values] = [result, result?.values ?? this.#values];
    this.#form.showFaults(problem);
    byId('zones').disabled = byId('sizing').disabled = !result;
    fill(byId('verdict'), element('div', { class: 'card' },
      result ? headline(result, design.analyses?.some(isSolid) && say('handOnly')) : element('div', { class: 'headline' }, mark('noVerdict'), problem.title)));
    fill(byId('result'), result ? details(result) : element('div', { class: 'card' }, problemView(problem, pointer => this.#form.goTo(pointer))));
    if (result) {
      const governing = result.loadCases.findIndex(run => run.id === result.governing?.loadCase && run.reversed === result.governing.reversed);
      setOptions(byId('run'), result.loadCases.map((run, index) => [`${index}`, runName(run.id, run.reversed)]), byId('run').value || `${governing}`);
    }
    this.#drawPlate();
  }

  async #analyse(type, view) {
    const edits = this.#edits;
    fill(byId('site'), say('working'));
    const asked = this.#design.analyses?.find(analysis => analysis.type === type) ?? { type };
    const result = await post('preview', this.#previewOf([asked])).finally(() => fill(byId('site')));
    if (edits !== this.#edits) return;
    fill(byId('site'), view(result.analyses[0]));
    this.#drawPlate();
  }

  #drawPlate() {
    if (this.#kind === 'bracket') this.#drawing.show(this.#design, { values: this.#values, run: this.#result?.loadCases[byId('run').value], relocation: this.#relocation });
  }
}
