// Earlier checks, by facility and verdict.
import { get } from './api.js';
import { button, byId, element, fill, numberCell, setOptions, table } from './dom.js';
import { JobView } from './job.js';
import { details, headline, mark, ratioText } from './results.js';
import { checkName, language, say } from './words.js';

export class History {
  #jobs; #nextQuery; #chosen;

  /** @param edit opens a design in the editor. */
  constructor(edit) {
    this.#chosen = new JobView(byId('chosen'), 'checks', job => job.result && [
      element('h2', {}, `${job.result.id} ${job.result.title ?? ''}`), headline(job.result),
      element('div', { class: 'bar' }, button(say('edit'), async () => edit(await get(`checks/${job.id}/input.json`))), button(say('close'), () => this.#chosen.clear())),
      details(job.result)]);
    byId('search').onsubmit = event => {
      event.preventDefault();
      return this.#list(`?${new URLSearchParams({ facilityId: byId('facility').value.trim(), verdict: byId('wanted').value })}`, []);
    };
  }

  async #list(query, earlier) {
    const page = await get(`checks${query}`);
    [this.#jobs, this.#nextQuery] = [[...earlier, ...page.value], page.nextLink && new URL(page.nextLink).search];
    this.draw();
  }

  async #choose(id) {
    await this.#chosen.follow(await get(`checks/${id}`));
    byId('chosen').querySelector('button').focus();
  }

  draw() {
    setOptions(byId('wanted'), [['', say('any')], ...['pass', 'fail', 'notChecked'].map(verdict => [verdict, say(verdict)])]);
    this.#chosen.draw();
    fill(byId('found'), this.#jobs && element('div', { class: 'card' }, this.#jobs.length === 0 ? say('nothingFound') : table(
      [say('date'), 'ID', say('title'), say('facilityId'), say('verdict'), say('check'), say('ratio'), ''],
      this.#jobs.map(job => [
        new Date(job.createdAt).toLocaleString(language), job.designId, job.title, job.facilityId, mark(job.verdict ?? job.status), checkName(job.governingCheck, job.kind),
        numberCell(ratioText(job.ratio, job.verdict)), button(say('open'), () => this.#choose(job.id))])),
    this.#nextQuery && button(say('more'), () => this.#list(this.#nextQuery, this.#jobs))));
  }
}
