import { addressOf } from "./address.js";
import { html, table } from "./dom.js";
import { dollars, percentRange, whole } from "./format.js";
import { policyLabel } from "./heading.js";
import { DEFINITIONS } from "./shared.js";

const STATUS = { "no-agreement": "no deal", running: "live", unfinished: "unfinished" };

/** A table of runs; `runsToOpen` says what a click on one opens. */
export function runList(runs, runsToOpen) {
  // A cost under another rule means little without the suppliers' profit.
  const withRules = runs.some((run) => run.rule);
  const rows = runs.map((run) =>
    html(
      "tr",
      {},
      html(
        "th",
        { scope: "row" },
        html("a", { href: addressOf({ runs: runsToOpen(run) }) }, run.name),
        run.note && html("small", { title: run.note }, run.note),
      ),
      html("td", {}, policyLabel(run), run.strategy && ` against ${run.strategy}`),
      withRules &&
        html("td.rule", {}, run.rule ?? (run.status === "unreadable" ? "–" : "door price")),
      html("td", {}, run.rounds == null ? "–" : whole(run.rounds)),
      html("td", {}, run.cost == null ? (STATUS[run.status] ?? run.status) : dollars(run.cost)),
      withRules && html("td", {}, run.supplier_profit == null ? "–" : dollars(run.supplier_profit)),
      html("td", {}, percentRange(run.regret_low_percent, run.regret_high_percent)),
    ),
  );
  const regret = ["Regret", { title: `${DEFINITIONS.regret} ${DEFINITIONS.equilibrium}` }];
  const headings = withRules
    ? [
        "Run",
        "Policy",
        ["Payment rule", { class: "rule" }],
        "Rounds",
        "Deal",
        "Suppliers' profit",
        regret,
      ]
    : ["Run", "Policy", "Rounds", "Deal", regret];
  return html("div.run-list", {}, table(headings, rows));
}
