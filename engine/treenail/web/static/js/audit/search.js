// Filters the table of rules as one types. The address holds the search, so a reload keeps it.

import { byId } from "../dom.js";

const form = byId("search");
const rows = [...byId("rules").tBodies[0].rows];
// Case, underscores and hyphens do not matter: "fh0k" finds f_h_0_k.
const fold = (text) => text.toLowerCase().replace(/[_-]/g, "");

function filter() {
  const given = [...new FormData(form)].filter(([, value]) => value);
  const matches = (row) =>
    given.every(([name, value]) =>
      name === "q"
        ? fold(value)
            .split(/\s+/)
            .every((word) => fold(row.dataset.text).includes(word))
        : row.dataset[name] === value,
    );
  for (const row of rows) row.hidden = !matches(row);
  byId("count").textContent = `${rows.filter((row) => !row.hidden).length} of ${rows.length} rules`;
  history.replaceState(null, "", `?${new URLSearchParams(given)}`);
}

for (const [name, value] of new URLSearchParams(location.search)) {
  const control = form.elements.namedItem(name);
  if (control) control.value = value;
}
form.addEventListener("input", filter);
form.addEventListener("submit", (event) => event.preventDefault());
filter();
