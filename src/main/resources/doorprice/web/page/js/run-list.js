import { addressOf } from "./address.js";
import { html, table } from "./dom.js";
import { dollars, orDash, percentRange, whole } from "./format.js";
import { policyLabel } from "./heading.js";
import { DEFINITIONS } from "./shared.js";
import { DEMAND, ownSettings } from "./telling-apart.js";

const STATUS = { "no-agreement": "no deal", running: "live" };

function facts(run, runs) {
  const { seed, [DEMAND]: demand } = run.settings;
  // An unfinished run does not name its scenario, so the market's size stands for it.
  const peers = runs.filter(({ suppliers }) => suppliers === run.suppliers);
  return [
    run.scenario && !run.name.includes(run.scenario) && run.scenario,
    seed && `seed\u00a0${seed}`,
    demand && `${(+demand).toLocaleString("en-US", { maximumFractionDigits: 6 })}\u00a0MMBtu`,
    ...ownSettings(run, peers, ["seed", "negotiation.policy"]),
  ]
    .filter(Boolean)
    .join(" · ");
}

function columnsFor(runs) {
  // A cost under another rule means little without the suppliers' profit.
  const withRules = runs.some((run) => run.rule);
  return [
    {
      name: "Policy",
      class: "words",
      of: (run) => [policyLabel(run), run.strategy && ` against ${run.strategy}`],
    },
    withRules && {
      name: "Payment rule",
      class: "words rule",
      of: (run) => run.rule ?? (run.status === "unreadable" ? "–" : "door price"),
    },
    { name: "Rounds", of: (run) => orDash(run.rounds, whole) },
    {
      name: "Deal",
      of: (run) => (run.cost == null ? (STATUS[run.status] ?? run.status) : dollars(run.cost)),
    },
    withRules && { name: "Suppliers' profit", of: (run) => orDash(run.supplier_profit, dollars) },
    {
      name: "Regret",
      title: `${DEFINITIONS.regret} ${DEFINITIONS.equilibrium}`,
      of: (run) => percentRange(run.regret_low_percent, run.regret_high_percent),
    },
  ].filter(Boolean);
}

/** A table of `runs`, told apart from `all` that there are. `runsToOpen` says what a click opens. */
export function runList(runs, all, runsToOpen) {
  const columns = columnsFor(runs);
  const rows = runs.map((run) =>
    html(
      "tr",
      {},
      html(
        "th",
        { scope: "row" },
        html("a", { href: addressOf({ runs: runsToOpen(run) }) }, run.name),
        html("small.settings", {}, facts(run, all)),
        run.note && html("small.label", { title: run.note }, run.note),
      ),
      columns.map((column) =>
        html("td", { class: column.class, "data-name": column.name }, column.of(run)),
      ),
    ),
  );
  const headings = columns.map(({ name, title, class: kind }) => [name, { title, class: kind }]);
  return html("div.run-list", {}, table(["Run", ...headings], rows));
}
