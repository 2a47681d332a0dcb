// Two runs under different payment rules. What one rule saves the refinery is mostly lost to the
// suppliers, so its cost is never given without their profit.
import { html, show, table } from "./dom.js";
import { capital, dollars, list, percent } from "./format.js";

const OTHER_SETTINGS = {
  scenario: (setup) => setup.scenario,
  policy: (setup) => setup.policy,
  strategy: ({ strategy }) => strategy.truthful || strategy.description,
  seed: (setup) => setup.seed,
  demand: (setup) => setup.energy_mmbtu,
  "purchase rule": (setup) => setup.purchase,
};

function change(from, to) {
  const size = Math.abs(to - from);
  if (size < 0.5) return "the same";
  const share = from > 0 ? ` (${percent((100 * size) / from)})` : "";
  return `${dollars(size)}${share} ${to > from ? "more" : "less"}`;
}

function verdict(runs) {
  const [first, second] = runs.map(({ progress }) => progress.deal);
  if (!first || !second)
    return runs.some((run) => run.growing && !run.progress.deal)
      ? "The two rules are compared when both runs have a deal."
      : "The two rules cannot be compared, because a run has no deal.";
  const cost = change(first.cost, second.cost);
  const profit = change(first.supplier_profit, second.supplier_profit);
  return `In the second run the refinery pays ${cost}, and the suppliers earn ${profit}.`;
}

function caveat([first, second]) {
  const others = Object.entries(OTHER_SETTINGS)
    .filter(([, read]) => read(first.setup) !== read(second.setup))
    .map(([name]) => name);

  return others.length > 0 && html("span.hint", {}, ` The runs also differ in ${list(others)}.`);
}

function row({ setup, progress: { deal } }) {
  const amounts = [deal?.cost, deal?.supplier_profit];
  return html(
    "tr",
    {},
    html("th", { scope: "row" }, capital(setup.rule.description)),
    amounts.map((amount) => html("td", {}, amount == null ? "–" : dollars(amount))),
  );
}

/** Null unless there are two runs whose rules differ. */
export function ruleComparison(runs) {
  if (new Set(runs.map(({ setup }) => setup.rule.description)).size < 2) return null;
  const element = html("section.card.rules");
  const draw = () =>
    show(
      element,
      html("p", {}, verdict(runs), caveat(runs)),
      table(["The deals", "Refinery's cost", "Suppliers' profit"], runs.map(row)),
    );
  return { element, draw };
}
