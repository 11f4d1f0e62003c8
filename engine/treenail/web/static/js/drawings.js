// The server's drawings. They are parsed as XML, and the page's policy runs no script in them.

import { button, byId, fill, h } from "./dom.js";

export function figures(drawings) {
  return drawings.map((drawing) => {
    const larger = button("Enlarge", () => enlarge(drawing), { class: "link needs-result" });
    return h(
      "figure.drawing",
      {},
      picture(drawing),
      h("figcaption", {}, drawing.title, " · ", larger),
    );
  });
}

function picture({ svg }) {
  return new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
}

function enlarge(drawing) {
  fill(byId("enlarged-title"), drawing.title);
  fill(byId("enlarged-drawing"), picture(drawing));
  byId("enlarged").showModal();
}
