// Work of which only the latest result counts.

import { asRefusal } from "./api.js";

/**
 * Gives a function that asks for `work` after a delay. One run is under way at a time, so typing
 * never piles requests up, and a run that was overtaken is neither shown nor reported.
 */
export function latest({ work, show, fail }) {
  let asked = 0;
  let timer = null;
  let queue = Promise.resolve();

  async function run(turn) {
    try {
      const result = turn === asked && (await work());
      if (turn === asked) show(result);
    } catch (error) {
      if (turn === asked) fail(asRefusal(error));
    }
  }

  return (delay = 0) => {
    const turn = ++asked;
    clearTimeout(timer);
    timer = setTimeout(() => (queue = queue.then(() => run(turn))), delay);
  };
}

/** Long enough to finish typing a number, in ms. */
export const TYPING = 200;
