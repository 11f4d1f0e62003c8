// The force tables that feed the design.

import { button, byId, fill, h } from "../dom.js";
import { chooser } from "../files.js";

export function offerTables(draft) {
  const without = (names) => draft.state.tables.filter(({ name }) => !names.includes(name));
  // A table takes the place of one with its name: it is a newer export.
  chooser(byId("add-table"), byId("table-files"), (files) => {
    draft.change({ tables: [...without(files.map(({ name }) => name)), ...files] });
  });
  const chip = ({ name }) => {
    const remove = () => draft.change({ tables: without([name]) });
    return h(
      "li",
      {},
      h("span", { title: name }, name),
      button("×", remove, { "aria-label": `Remove ${name}` }),
    );
  };
  const show = () => fill(byId("tables"), draft.state.tables.map(chip));
  draft.listen((changes) => "tables" in changes && show());
  show();
}
