// A batch, from the dropped file to its worst designs.
import { download, get, post } from './api.js';
import { button, byId, element, fill, numberCell, table } from './dom.js';
import { JobView } from './job.js';
import { mark, ratioText } from './results.js';
import { checkName, say } from './words.js';

const countsOf = ({ counts: { total, ...outcomes } }) => element('div', { class: 'bar' },
  element('strong', {}, `${say('total')} ${total}`), Object.entries(outcomes).filter(([, count]) => count > 0).map(([outcome, count]) => element('span', {}, mark(outcome), ` ${count}`)));

export class Inventory {
  #edit; #ended; #worst;
  #batch = new JobView(byId('batch'), 'batches', countsOf);

  /** @param edit opens a design in the editor. */
  constructor(edit) {
    this.#edit = edit;
    const drop = byId('drop');
    byId('inventory-file').onchange = ({ target }) => this.#run(target.files[0]).finally(() => { target.value = ''; });
    drop.ondragleave = () => drop.classList.remove('over');
    drop.ondragover = event => {
      event.preventDefault();
      drop.classList.add('over');
    };
    drop.ondrop = event => {
      event.preventDefault();
      drop.classList.remove('over');
      return this.#run(event.dataTransfer.files[0]);
    };
  }

  /** Picks up the last batch after a reload, since a large one runs for a long while. */
  async resume() {
    const id = sessionStorage.getItem('batch');
    const job = id && await get(`batches/${encodeURIComponent(id)}`).catch(() => undefined);
    if (job) await this.#follow(job);
  }

  async #run(file) {
    if (!file) return;
    this.#worst = undefined;
    this.#batch.clear();
    fill(byId('worst'), say('working'));
    const job = await post('batches', file).finally(() => this.draw());
    sessionStorage.setItem('batch', job.id);
    await this.#follow(job);
  }

  async #follow(job) {
    const ended = await this.#batch.follow(job);
    if (!ended?.links['worst.json']) return;
    [this.#ended, this.#worst] = [ended, (await get(`batches/${ended.id}/worst.json`)).value];
    this.draw();
  }

  draw() {
    this.#batch.draw();
    fill(byId('worst'), this.#worst && element('div', { class: 'card' }, element('h2', {}, say('worst', this.#worst.length, this.#ended.counts.total)), table(
      [say('line'), 'ID', say('title'), say('facilityId'), say('verdict'), say('check'), say('ratio'), '', ''],
      this.#worst.map(row => {
        const path = `batches/${this.#ended.id}/designs/${row.index}`;
        return [
          numberCell(row.line), row.id, row.title, row.facilityId, mark(row.verdict), row.problem || checkName(row.governingCheck), numberCell(ratioText(row.ratio, row.verdict)),
          !row.problem && button(say('open'), async () => this.#edit(await get(`${path}/input.json`))),
          !row.problem && button('⤓ PDF', () => download(`${path}/report.pdf`, `${this.#ended.id}-${row.index}-report.pdf`))];
      }))));
  }
}
