// Two runs side by side: their deals, and all that differs between them. What a payment rule saves
// the refinery is mostly lost to the suppliers, so a cost never stands without their profit.
import { alertUser, html, show, table } from "./dom.js";
import { capital, dollars, percent } from "./format.js";
import { remediesOf } from "./remedies.js";

function change(from, to, share = "") {
  const size = Math.abs(to - from);
  return size < 0.5 ? "the same" : `${dollars(size)}${share} ${to > from ? "more" : "less"}`;
}

function outcome(runs) {
  const [first, second] = runs.map(({ progress }) => progress.deal);
  if (!first || !second)
    return runs.some((run) => run.growing && !run.progress.deal)
      ? "The deals are compared when both runs have one."
      : "The deals cannot be compared, because a run has none.";
  // A percentage of an amount near 0 says nothing, and a profit often is one.
  const part = Math.abs(second.cost - first.cost) / first.cost;
  const cost = change(first.cost, second.cost, part <= 1 ? ` (${percent(100 * part)})` : "");
  const profit = change(first.supplier_profit, second.supplier_profit);
  return `In the second run the refinery pays ${cost}, and the suppliers earn ${profit}.`;
}

const onlyRuleDiffers = ({ settings, files }) =>
  settings.length > 0 && !files.length && settings.every((setting) => setting.of_payment_rule);

function causes(differences) {
  const { settings, files } = differences;
  if (onlyRuleDiffers(differences)) return "The payment rule is the only setting that differs.";
  if (settings.some((setting) => setting.of_payment_rule))
    return "More than the payment rule differs, so this does not show what the rule does.";
  return !settings.length && !files.length && "The runs have the same settings and tables.";
}

function differencesTable({ settings, files }) {
  const row = (name, ...cells) => html("tr", {}, html("th", { scope: "row" }, name), cells);
  const value = (text) => html("td", {}, text ? html("bdi", { title: text }, text) : "not set");
  const rows = [
    ...settings.map(({ key, first, second }) => row(key, value(first), value(second))),
    ...files.map((file) => row(file, html("td", { colspan: 2 }, "the contents differ"))),
  ];
  const headings = ["What differs", "First run", "Second run"];
  return rows.length > 0 && html("div.differences", {}, table(headings, rows));
}

function dealsTable(runs, differences) {
  const remedies = new Set(runs.flatMap(({ setup }) => remediesOf(setup).map(({ name }) => name)));
  const columns = [
    ["Refinery's cost", "cost"],
    ...[...remedies].map((name) => [`Of that, ${name}`, name]),
    runs.some(({ setup }) => setup.round_cost > 0) && ["Rounds, on top", "rounds_cost"],
    ["Suppliers' profit", "supplier_profit"],
  ].filter(Boolean);
  const names = onlyRuleDiffers(differences)
    ? runs.map(({ setup }) => capital(setup.rule.description))
    : ["First run", "Second run"];
  const rows = runs.map(({ setup, rounds, progress: { deal } }, at) => {
    const paid = remediesOf(setup, rounds[deal?.round - 1]);
    const figure = (field) => deal[field] ?? paid.find(({ name }) => name === field)?.cost ?? 0;
    return html(
      "tr",
      {},
      html("th", { scope: "row" }, names[at]),
      columns.map(([, field]) => html("td", {}, deal ? dollars(figure(field)) : "–")),
    );
  });
  return html("div.deals", {}, table(["The deals", ...columns.map(([name]) => name)], rows));
}

/** Null unless there are two runs. */
export function ruleComparison(runs) {
  if (runs.length < 2 || runs[0].id === runs[1].id) return null;
  const element = html("section.card.rules");
  let differences = null;

  // The outcome would mislead without the differences, so it waits for them.
  function draw() {
    if (!differences) return show(element, html("p", {}, "Comparing the settings…"));
    show(
      element,
      html("p", {}, outcome(runs), " ", html("span.causes", {}, causes(differences))),
      differencesTable(differences),
      dealsTable(runs, differences),
    );
  }

  runs[0].source.differences(runs.map(({ id }) => id)).then((found) => {
    differences = found;
    draw();
  }, alertUser);
  return { element, draw };
}
