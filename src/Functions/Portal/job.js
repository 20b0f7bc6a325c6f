// One job, a check or a batch, followed to its end.
import { download, get, post } from './api.js';
import { button, element, fill } from './dom.js';
import { problemView } from './results.js';
import { say } from './words.js';

export class JobView {
  #root; #collection; #describe; #job;

  /** @param describe gives what only this sort of job has. */
  constructor(root, collection, describe) {
    [this.#root, this.#collection, this.#describe] = [root, collection, describe];
  }

  /** Resolves to the job once it has ended, or to nothing if another took its place. */
  async follow(job) {
    this.#job = job;
    this.draw();
    while (job.status === 'Running') {
      await new Promise(resolve => setTimeout(resolve, 700));

      // The job outlives an outage, so the page does too.
      const latest = await get(`${this.#collection}/${job.id}`).catch(refusal => [0, 502, 503, 504].includes(refusal.problem?.status) ? job : Promise.reject(refusal));
      if (this.#job?.id !== job.id) return undefined;
      this.#job = job = latest;
      this.draw();
    }
    return job;
  }

  clear() {
    this.#job = undefined;
    this.draw();
  }

  draw() {
    const job = this.#job;
    if (!job) return fill(this.#root);
    const [path, hadFocus] = [`${this.#collection}/${job.id}`, this.#root.contains(document.activeElement)];
    fill(this.#root, element('div', { class: 'card', 'data-status': job.status },
      element('h2', {}, say(job.status), ' ', element('span', { class: 'hint' }, job.id)),
      job.error && problemView(job.error),
      element('div', { class: 'bar' }, job.status === 'Running'
        ? [element('progress', { value: job.progress, 'aria-label': say('Running') }), button(say('cancel'), () => post(`${path}/cancel`, {}))]
        : Object.keys(job.links).map(name => button(`⤓ ${name}`, () => download(`${path}/${name}`, `${job.id}-${name}`)))),
      this.#describe(job)));
    if (hadFocus) this.#root.querySelector('button').focus();
  }
}
