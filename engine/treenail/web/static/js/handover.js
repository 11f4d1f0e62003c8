// One click takes a document from one part of the app to the other.

import { reporting } from "./alerts.js";
import { button } from "./dom.js";
import { blank } from "./draft.js";
import { load, save } from "./storage.js";
import { fromPlain } from "./tree.js";

export async function handOver(part, name, tree) {
  await save("handover", { [part]: { name, tree } });
  location.assign(`/${part}`);
}

/** It becomes a step, so that Undo brings back what was here. */
export async function takeOver(part, draft) {
  const { [part]: handed } = await load("handover", [part]).catch(() => ({}));
  if (!handed) return;
  draft.change({ ...blank(handed.name), ...handed });
  await save("handover", { [part]: null });
}

export function reviewButton(label, system, design, style = "") {
  const go = () => handOver("review", `${system}.yaml`, fromPlain(design));
  return button(label, reporting(go), { class: `needs-result ${style}` });
}
