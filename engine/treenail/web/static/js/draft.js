// What the user is working on: kept across reloads, with steps to undo.

import { alertOf } from "./alerts.js";
import { load, save } from "./storage.js";

const MOST_STEPS = 100;

/** `text` stands in place of `tree` while a file is edited as text. */
export function blank(name) {
  const tree = new Map([["format", "1"]]);
  return { name, tree, text: null, textProblems: [], notice: "", tables: [], asked: [], view: {} };
}

export class Draft {
  #part;
  #steps = [];
  #lastField = null;
  #listeners = [];

  static async open(part, name) {
    const draft = new Draft();
    const empty = blank(name);
    draft.#part = part;
    draft.state = { ...empty, ...(await load(part, Object.keys(empty)).catch(notKept)) };
    return draft;
  }

  get isBlank() {
    return this.state.tree.size === 1 && this.state.tree.has("format");
  }

  /** Such a design can stand in for a brief. */
  get hasTrusses() {
    return this.state.text === null && this.state.tree.has("trusses");
  }

  get canUndo() {
    return this.#steps.length > 0;
  }

  /** The listener gets the changed parts, and the field that was typed in, if any. */
  listen(listener) {
    this.#listeners.push(listener);
  }

  /** Keystrokes in one `field` are one step to undo. */
  change(changes, field = null) {
    if (field === null || field !== this.#lastField) {
      this.#steps = [...this.#steps.slice(1 - MOST_STEPS), this.state];
    }
    this.#lastField = field;
    this.#apply(changes, field);
  }

  /** How the result is looked at, which is kept but is no step. */
  look(changes) {
    this.#apply({ view: { ...this.state.view, ...changes } }, null);
  }

  undo() {
    this.#lastField = null;
    this.#apply(this.#steps.pop(), null);
  }

  #apply(changes, field) {
    this.state = { ...this.state, ...changes };
    save(this.#part, changes).catch(notKept);
    for (const listener of this.#listeners) listener(changes, field);
  }
}

function notKept() {
  alertOf("This browser does not keep your work, so a reload would lose it. Download the file.");
}
