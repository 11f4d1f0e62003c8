// The right half of Review and Select. It sees to it that an old result never looks current.

import { sentence } from "./alerts.js";
import { button, byId, fill, h } from "./dom.js";
import { counted } from "./numbers.js";
import { locate } from "./tree.js";

const MOST_LISTED = 50;

export class Outcome {
  #form;
  #retry;

  constructor(form, retry) {
    this.#form = form;
    this.#retry = retry;
  }

  /** The old result keeps the page from jumping, but is faded, and loses its verdicts. */
  pending(text) {
    this.#enter("pending", h("span.status.waiting", {}, text));
    fade(byId("result"));
    for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  }

  current(...headline) {
    this.#enter("current", headline);
    this.#form.mark([]);
    fill(byId("instead"));
    byId("result").hidden = false;
    restore(byId("result"));
  }

  /** Something else in place of a result. */
  without(headline, ...content) {
    this.#enter("none", headline);
    this.#form.mark([]);
    byId("result").hidden = true;
    fade(byId("result"));
    fill(byId("instead"), content);
  }

  refused({ problems, isBadInput }, unfold) {
    const headline = isBadInput
      ? `${counted(problems.length, "problem")} in the input`
      : "The request failed";
    const retry = !isBadInput && button("Try again", this.#retry);
    this.without(noResult(headline), this.#listed(problems), retry);
    this.#form.mark(problems);
    const paths = problems
      .slice(0, 10)
      .map(({ place }) => locate(this.#form.tree, place)?.path ?? []);
    if (unfold) this.#form.unfold(paths);
  }

  asText(problems) {
    const text = problems.length
      ? "The form cannot hold this file without losing part of it. Mend it as text, and go back to the form."
      : "Go back to the form to have the text read.";
    this.without(noResult("The file is open as text"), h("p", {}, text), this.#listed(problems));
  }

  #enter(state, headline) {
    byId("outcome").dataset.state = state;
    fill(byId("headline"), headline);
  }

  #wayToField(place) {
    const path = locate(this.#form.tree, place)?.path;
    return path && (() => this.#form.reveal(path));
  }

  #listed(problems) {
    const line = (problem) => {
      const place = problem.place.replace(/^body\./, "");
      const go = byId("form").hidden ? wayToLine(place) : this.#wayToField(place);
      const link = go ? button(place, go, { class: "link" }) : h("b", {}, place);
      return h("li", {}, link, h("div", {}, sentence(problem)));
    };
    const others = problems.length - MOST_LISTED;
    return h(
      "ul.problems",
      {},
      problems.slice(0, MOST_LISTED).map(line),
      others > 0 && h("li", {}, `${others} more.`),
    );
  }
}

export function fade(element) {
  element.setAttribute("aria-busy", "true");
  for (const status of element.querySelectorAll(".status"))
    status.replaceWith(h("span.status.waiting", {}, "…"));
  for (const action of element.querySelectorAll(".needs-result")) action.disabled = true;
}

export function restore(element) {
  element.removeAttribute("aria-busy");
}

function wayToLine(place) {
  const number = Number(/:(\d+)$/.exec(place)?.[1]);
  const select = () => {
    const text = byId("text");
    const lines = text.value.split("\n").slice(0, number);
    const end = lines.join("\n").length;
    text.setSelectionRange(end - lines.at(-1).length, end);
    text.focus();
  };
  return number > 0 && select;
}

function noResult(why) {
  return [h("span.status.none", {}, "No result"), h("span", {}, why)];
}
