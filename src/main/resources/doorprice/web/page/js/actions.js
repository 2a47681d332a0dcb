import { openRuns } from "./address.js";
import { alertUser, button, dialog, html } from "./dom.js";
import { showKeys } from "./keys.js";
import { once } from "./one-press.js";
import { runList } from "./run-list.js";
import { showStartDialog } from "./start-dialog.js";

function showCompareDialog(library, run, startAnother) {
  const others = library.runs.filter((other) => other.id !== run.id);
  const element = dialog(
    "Compare with another run",
    button("Play a new run beside this one", () => (element.close(), startAnother()), {
      class: "primary",
    }),
    others.length > 0 && runList(others, library.runs, (other) => [run.id, other.id]),
  );
  element.classList.add("wide");
}

/** The buttons above one run or two. A new run starts from the setup that is given. */
export function actions(source, runs, from) {
  const keys = button("Keys", showKeys, { id: "keys" });
  if (!source.served) return [keys];
  const [run] = runs;
  const withLibrary = (open) => once(() => source.library().then(open).catch(alertUser));
  const start = (library, options) =>
    showStartDialog(source, library, { from, leaving: runs, ...options });
  const compare = (library) =>
    showCompareDialog(library, run, () => start(library, { beside: run.id, leaving: [] }));
  function refuseWhileByHand(event) {
    if (!runs.some((each) => each.byHand)) return;
    event.preventDefault();
    dialog(
      "Not yet",
      html("p", {}, "A saved file holds the suppliers' costs, so press Finish first."),
    );
  }
  const address = source.exportAddress(runs.map(({ id }) => id));
  return [
    button("New run", withLibrary(start), { id: "new-run" }),
    button(
      "Be the refinery",
      withLibrary((library) => start(library, { byHand: true })),
      { id: "be-refinery" },
    ),
    runs.length > 1
      ? button("Show one", () => openRuns(run.id), { id: "show-one" })
      : button("Compare", withLibrary(compare), { id: "compare" }),
    html(
      "a.button",
      { id: "save", href: address, download: true, onclick: refuseWhileByHand },
      "Save as HTML",
    ),
    keys,
  ];
}
