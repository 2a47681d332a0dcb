import { buyerPhrase, turnPhrase } from "./buyers.js";
import { alertUser, button, html, show } from "./dom.js";
import { compact, count, price, whole } from "./format.js";
import { remediesOf } from "./remedies.js";
import { DEFINITIONS } from "./shared.js";

/** A policy's name, marked if it is told the suppliers' costs. */
export function policyLabel({ policy, informed }) {
  const title = "This policy is told every supplier's costs, which a real refinery is not.";
  const name = html("b", { title: policy === "ladder" && DEFINITIONS.ladder }, policy);
  return [name, informed && html("span.badge.informed", { title }, "informed")];
}

/** A payment rule in words; nothing for the standard one. */
export function ruleLabel({ standard, description }) {
  return !standard && html("span.badge.rule", { title: "The payment rule" }, description);
}

/** The suppliers' strategy; nothing if they are truthful. */
export function strategyLabel({ truthful, description }) {
  return !truthful && html("span.badge.rule", { title: "The suppliers' strategy" }, description);
}

function stateOf({ progress, rounds, live, byHand }, player) {
  if (byHand) return ["live", "Your turn"];
  // The actors also wait while the page plays rounds that they are already past.
  if (live)
    return progress.live.paused && !player.playing ? ["paused", "Live, paused"] : ["live", "Live"];
  const states = {
    running: ["live", "Finishing"],
    reading: ["paused", `Reading the log, ${whole(100 * progress.share_read)} %`],
    finished: [
      progress.deal ? "done" : "broken",
      `${progress.deal ? "Deal" : "No deal"}, ${count(rounds.length, "round")}`,
    ],
    stopped: ["broken", "Stopped"],
    "cut-off": ["broken", "Unfinished"],
  };
  return states[progress.state];
}

/** What is being played, how far it has come, and any warnings. */
export function heading(run, { player }) {
  const { setup } = run;
  const state = html("span");
  const stop = button("Stop", () => run.command({ action: "stop" }).catch(alertUser), {
    class: "stop",
  });
  const warnings = html("div.warnings");
  const element = html(
    "header.heading",
    {},
    html("h1", { title: setup.name }, setup.scenario),
    html(
      "p.facts",
      {},
      policyLabel(setup),
      setup.season && ` · season ${setup.season}`,
      setup.turn != null && ` · ${turnPhrase(setup.turn)} of ${buyerPhrase(setup)}`,
      ` · seed ${setup.seed} · ${compact(setup.energy_mmbtu)} MMBtu`,
      remediesOf(setup).map((each) => ` · ${each.name} ${price(each.price)} ${each.unit}`),
      setup.purchase === "take-all" && " · take-all",
      setup.rising_prices && " · prices only rise",
      setup.market_terms.map((term) => ` · ${term}`),
    ),
    ruleLabel(setup.rule),
    strategyLabel(setup.strategy),
    state,
    stop,
    setup.note && html("p.note", { tabindex: -1 }, setup.note),
    warnings,
  );

  function draw() {
    const [kind, label] = stateOf(run, player);
    state.className = `badge state ${kind}`;
    state.textContent = label;
    state.title = run.progress.stop_reason ?? "";
    stop.hidden = !run.live || run.byHand;
    show(
      warnings,
      run.progress.warnings.map((warning) => html("p", {}, warning)),
    );
  }

  return { element, draw };
}
