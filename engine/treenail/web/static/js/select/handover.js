// One click takes a sized design into Review.

import { reporting } from "../alerts.js";
import { button } from "../dom.js";
import { save } from "../storage.js";
import { fromPlain } from "../tree.js";

export function reviewButton(label, system, design, style = "") {
  const go = async () => {
    await save("handover", { option: { name: `${system}.yaml`, tree: fromPlain(design) } });
    location.assign("/review");
  };
  return button(label, reporting(go), { class: `needs-result ${style}` });
}
