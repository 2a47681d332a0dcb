import { openRuns } from "./address.js";
import { alertUser, button, html, show } from "./dom.js";
import { count, whole } from "./format.js";
import { BY_HAND } from "./hand-ending.js";
import { ruleLabel, strategyLabel } from "./heading.js";
import { once } from "./one-press.js";
import { runList } from "./run-list.js";
import { showStartDialog } from "./start-dialog.js";
import { namesakes, ownSettings, scenarioLabel } from "./telling-apart.js";

function scenarioCard(source, library, scenario) {
  const start = (request) =>
    once(() =>
      source
        .start({ from: scenario.id, ...request })
        .then(({ id }) => openRuns(id))
        .catch((refusal) => {
          alertUser(refusal);
          scrollTo(0, 0);
        }),
    );
  const facts = [
    count(scenario.suppliers, "supplier"),
    count(scenario.feedstocks, "feedstock"),
    `${whole(scenario.energy_mmbtu)} MMBtu a year`,
    ...ownSettings(scenario, namesakes(scenario, library.scenarios)),
  ];
  return html(
    "article.card.scenario",
    { "data-scenario": scenario.scenario },
    html("h3", {}, scenarioLabel(scenario, library.scenarios)),
    html("p.facts", {}, facts.join(" · ")),
    !scenario.rule.standard && html("p", {}, ruleLabel(scenario.rule)),
    !scenario.strategy.truthful && html("p", {}, strategyLabel(scenario.strategy)),
    html("p.note", {}, scenario.note),
    html(
      "div.choices",
      {},
      button("Watch", start({}), { class: "primary" }),
      button("Be the refinery", start({ by_hand: true })),
      button("Options…", () => showStartDialog(source, library, { from: scenario })),
    ),
  );
}

/** The first page: scenarios to play and runs to replay. */
export async function showHome(view, source, signal) {
  const library = await source.library();
  if (signal.aborted) return;
  document.title = "doorprice";
  const { scenarios, runs, runs_left_out: leftOut } = library;
  const listOf = (some) =>
    html(
      "div.card",
      {},
      runList(some, runs, (run) => [run.id]),
    );
  const waiting = runs.filter(({ policy, status }) => policy === BY_HAND && status === "running");
  const recent = runs.filter((run) => !waiting.includes(run));
  show(
    view,
    html(
      "div.home",
      {},
      html("h1", {}, "How does a biorefinery buy its biomass?"),
      html(
        "p.lead",
        {},
        "It posts a price at its door for each feedstock. Suppliers offer what pays them best, " +
          "and it buys the cheapest blend that is clean and rich enough. Watch a policy look for " +
          "the prices that cost the refinery least, or try to find them yourself.",
      ),
      waiting.length > 0 &&
        html("section.waiting", {}, html("h2", {}, "Games that wait for you"), listOf(waiting)),
      html("h2", {}, "Scenarios"),
      html(
        "div.scenarios",
        {},
        scenarios.map((scenario) => scenarioCard(source, library, scenario)),
      ),
      html("h2", {}, "Recent runs"),
      recent.length
        ? listOf(recent)
        : html("p.hint", {}, "None yet. Each run that you play is recorded and listed here."),
      leftOut > 0 &&
        html(
          "p.hint",
          {},
          `${count(leftOut, "older run")} not listed: name one to doorprice watch.`,
        ),
    ),
  );
}
