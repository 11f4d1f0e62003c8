// Each problem beside the field or the part that it is about.

import { sentence } from "../alerts.js";
import { h } from "../dom.js";
import { idOf, locate } from "../tree.js";

export function markProblems(root, tree, problems) {
  for (const old of root.querySelectorAll(".problem")) old.remove();
  for (const old of root.querySelectorAll(".troubled")) old.classList.remove("troubled");
  for (const old of root.querySelectorAll("[aria-invalid]")) {
    old.removeAttribute("aria-invalid");
    old.removeAttribute("aria-describedby");
  }
  const drawn = new Map([...root.querySelectorAll("[data-path]")].map((e) => [e.dataset.path, e]));
  for (const [number, problem] of problems.entries()) {
    const path = locate(tree, problem.place)?.path;
    if (!path) continue;
    const above = path.map((_, last) => drawn.get(idOf(path.slice(0, last + 1))));
    for (const part of above) part?.classList.add("troubled");
    // A key that is missing has no place, so its problem names it.
    const named = drawn.get(idOf([...path, problem.message.split(":")[0]]));
    const place = named ?? drawn.get(idOf(path));
    if (place) attach(place, h("p.problem", { id: `problem-${number}` }, sentence(problem)));
  }
}

function attach(place, message) {
  if (place.matches(".field, .cell, .stray")) {
    const control = place.querySelector("input, select");
    control.setAttribute("aria-invalid", "true");
    control.setAttribute("aria-describedby", message.id);
    (place.matches(".cell") ? place.closest(".row") : place).append(message);
  } else if (place.matches(".row")) place.append(message);
  else (place.querySelector(":scope > .body") ?? place).prepend(message);
}
