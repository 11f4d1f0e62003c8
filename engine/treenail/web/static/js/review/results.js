// A design's results, fetched piece by piece from the review that the server keeps.

import { Refusal, get, post } from "../api.js";

export class Results {
  #draft;
  #reviewed = null;

  constructor(draft) {
    this.#draft = draft;
  }

  job() {
    return { design: this.#draft.state.tree, forces: this.#draft.state.tables };
  }

  /** The overview, and in full the item that `wanted` picks from its rows. */
  async fetch(wanted) {
    const job = this.job();
    if (job.design !== this.#reviewed?.job.design || job.forces !== this.#reviewed.job.forces) {
      this.#reviewed = { job, overview: await post("reviews", job) };
    }
    const { overview } = this.#reviewed;
    const row = wanted(overview.rows);
    if (!row) return { overview };
    const detail = await this.#part("item", { item: row.id });
    return { overview, row, detail, drawings: await this.#part("drawings", { item: row.id }) };
  }

  derivation(item, query) {
    return this.#part("derivation", { item, ...query });
  }

  async #part(name, query) {
    const { job, overview } = this.#reviewed;
    const ask = () => get(`reviews/${overview.id}/${name}`, query);
    try {
      return await ask();
    } catch (error) {
      if (error.status !== 404) throw error;
    }
    if ((await post("reviews", job)).id === overview.id) return ask();
    throw new Refusal(409, [
      { place: "request", message: "the server has other rules now", hint: "Reload the page." },
    ]);
  }
}
