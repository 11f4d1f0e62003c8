// The server's drawings. They are parsed as XML, and the page's policy runs no script in them.

import { button, byId, fill, h } from "./dom.js";

const LETTER_PX = 11;

export function figures(drawings) {
  return drawings.map((drawing) => {
    const svg = picture(drawing);
    // Where there is room, all drawings have letters of one size.
    const scale = LETTER_PX / Number(svg.getAttribute("font-size"));
    svg.style.width = `${svg.viewBox.baseVal.width * scale}px`;
    const larger = button("Enlarge", () => enlarge(drawing), { class: "link needs-result" });
    return h("figure.drawing", {}, svg, h("figcaption", {}, drawing.title, " · ", larger));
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
