import { openRuns } from "./address.js";
import { dialog, field, html } from "./dom.js";
import { ruleFields } from "./rule-fields.js";
import { strategyFields } from "./strategy-fields.js";

/**
 * Asks for the scenario, policy, strategy, seed, demand and payment rule of a new run, and opens it.
 * `from` is the scenario or run whose settings are the defaults; `beside` a run to keep on screen.
 */
export function showStartDialog(source, library, { from, byHand = false, beside }) {
  const origins = [from, ...library.scenarios.filter(({ id }) => id !== from.id)];
  const isRun = !library.scenarios.some(({ id }) => id === from.id);
  const origin = html(
    "select",
    { name: "from", onchange: fillIn },
    origins.map(({ id, scenario }) =>
      html(
        "option",
        { value: id },
        isRun && id === from.id ? `${scenario}, as in this run` : scenario,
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
  const problem = html("p.problem", { role: "alert" });
  const submit = html("button.primary", {}, "Start");

  function fillIn() {
    const chosen = origins[origin.selectedIndex];
    seed.value = chosen.seed;
    demand.value = chosen.energy_mmbtu;
    rule.fillIn(chosen.rule);
    strategy.fillIn(chosen.strategy);
    note.textContent = chosen.note;
    samples.hidden = !chosen.own_samples;
    if (library.policies.some(({ name }) => name === chosen.policy)) policy.value = chosen.policy;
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
      // The settings are checked as if they came from the command line.
      problem.textContent = refusal.message.replaceAll("--set: ", "");
      submit.disabled = false;
    }
  }

  fillIn();
  dialog(
    byHand ? "Be the refinery" : "New run",
    html(
      "form",
      { onsubmit: start },
      byHand &&
        html(
          "p.hint",
          {},
          "You post the prices. The suppliers' costs stay hidden until you finish.",
        ),
      field("Scenario", origin),
      note,
      !byHand && field("Policy", policy),
      strategy.elements,
      field("Seed", seed),
      samples,
      field("Demand, MMBtu a year", demand),
      rule.elements,
      problem,
      submit,
    ),
  );
}
