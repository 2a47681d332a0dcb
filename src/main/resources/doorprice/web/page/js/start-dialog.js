import { openRuns } from "./address.js";
import { dialog, field, html } from "./dom.js";
import { submittedOnce } from "./one-press.js";
import { ruleFields } from "./rule-fields.js";
import { refusals, settingField, suggest } from "./setting-fields.js";
import { strategyFields } from "./strategy-fields.js";
import { scenarioLabel } from "./telling-apart.js";

/**
 * Asks for the scenario, policy, strategy, seed, demand and payment rule of a new run, and opens it.
 * `from` is the scenario or run whose settings are the defaults; `beside` a run to keep on screen;
 * `leaving` the runs that the new one takes off it.
 */
export function showStartDialog(source, library, { from, byHand = false, beside, leaving = [] }) {
  const origins = [from, ...library.scenarios.filter(({ id }) => id !== from.id)];
  const isRun = !library.scenarios.some(({ id }) => id === from.id);
  const origin = html(
    "select",
    { name: "from", onchange: fillIn },
    origins.map((each) =>
      html(
        "option",
        { value: each.id },
        isRun && each === from
          ? `${each.scenario}, as in this run`
          : scenarioLabel(each, library.scenarios),
      ),
    ),
  );
  const policy = html(
    "select",
    { name: "policy" },
    library.policies.map(({ name, informed }) =>
      html("option", { value: name }, `${name} (${informed ? "informed" : "blind"})`),
    ),
  );
  const seed = html("input", {
    name: "seed",
    required: true,
    pattern: "-?[0-9]{1,19}",
    title: "A whole number",
  });
  const demand = html("input", {
    name: "demand",
    type: "number",
    step: "any",
    min: 0,
    required: true,
  });
  const rule = ruleFields();
  const strategy = strategyFields(library.strategies);
  const note = html("p.note");
  const samples = html(
    "p.hint",
    {},
    "This scenario brings its own quality samples, which no seed changes.",
  );
  const problem = refusals();
  const submit = html("button.primary", {}, "Start");

  function fillIn() {
    const chosen = origins[origin.selectedIndex];
    suggest(seed, chosen.seed);
    suggest(demand, chosen.energy_mmbtu);
    rule.fillIn(chosen.rule);
    strategy.fillIn(chosen.strategy);
    note.textContent = chosen.note;
    samples.hidden = !chosen.own_samples;
    if (library.policies.some(({ name }) => name === chosen.policy)) suggest(policy, chosen.policy);
  }

  async function start(event) {
    event.preventDefault();
    submit.disabled = true;
    try {
      const { id } = await source.start({
        from: origin.value,
        policy: byHand ? null : policy.value,
        by_hand: byHand,
        seed: seed.value,
        energy_mmbtu: demand.value,
        ...rule.chosen(),
        ...strategy.chosen(),
      });
      openRuns(...(beside ? [beside, id] : [id]));
    } catch (refusal) {
      problem.tell(refusal.message);
      submit.disabled = false;
      submit.scrollIntoView({ block: "nearest" });
    }
  }

  fillIn();
  dialog(
    byHand ? "Be the refinery" : "New run",
    html(
      "form",
      { onsubmit: start, oninput: problem.forget, onchange: problem.forget, ...submittedOnce },
      byHand &&
        html(
          "p.hint",
          {},
          "You post the prices. The suppliers' costs stay hidden until you finish.",
        ),
      leaving.some((run) => run.byHand) &&
        html("p.hint", {}, "The game that you are playing will wait on the start page."),
      field("Scenario", origin),
      note,
      !byHand && settingField("Policy", "negotiation.policy", policy),
      strategy.elements,
      settingField("Seed", "seed", seed),
      samples,
      settingField("Demand, MMBtu a year", "refinery.energy-mmbtu", demand),
      rule.elements,
      problem.element,
      submit,
    ),
  );
}
