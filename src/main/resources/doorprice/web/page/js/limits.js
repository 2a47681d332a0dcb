import { card, html } from "./dom.js";
import { percent, price, sum, whole } from "./format.js";

// Where the limit stands along a gauge.
const LIMIT_AT = 0.75;
const AT_LIMIT = 5e-5;

function gauge(name, limit, limitText) {
  const verdict = html("b.verdict");
  const bar = html("i");
  const detail = html("span");
  const element = html(
    "div.gauge",
    {},
    html("p", {}, html("b", {}, name), verdict),
    html("div.meter", { "aria-hidden": "true" }, bar),
    html("p.hint", {}, detail, html("span", {}, limitText)),
  );
  function draw(value, met, verdictText, detailText) {
    bar.style.width = `${100 * Math.min(1, value > 0 ? (LIMIT_AT * value) / limit : 0)}%`;
    element.classList.toggle("unmet", !met);
    verdict.textContent = verdictText;
    detail.textContent = detailText;
  }
  return { element, draw };
}

function ashVerdict({ ash_percent: ash, ash_excess_percent: excess }, limit) {
  const points = (gap) => (gap < 0.0005 ? "just" : `${gap.toFixed(3)} points`);
  if (excess > 0) return `${points(excess)} over`;
  return limit - ash < AT_LIMIT ? "at the limit" : `${points(limit - ash)} under`;
}

function energyVerdict({ energy_mmbtu: energy, energy_shortfall_mmbtu: missing }, demand) {
  if (missing > 0) return `${percent((100 * missing) / demand)} short`;
  const spare = energy / demand - 1;
  return spare < AT_LIMIT ? "just enough" : `${percent(100 * spare)} to spare`;
}

function footnote(run, round) {
  const { deal } = run.progress;
  if (!round?.feasible) return "";
  if (round.round !== deal?.round) {
    const { ash, energy } = round.shadow_prices;
    return `Shadow prices: ${price(ash)} a percent-ton of ash, ${price(energy)} an MMBtu.`;
  }
  const { ash, energy, passed } = deal.risk;
  return (
    `The deal ${passed ? "passes" : "fails"} the risk check. Of fresh samples, ` +
    `${percent(100 * ash)} have too much ash and ${percent(100 * energy)} too little energy.`
  );
}

/** How far the round's blend is from each requirement, in the worst sample that must hold. */
export function limits(run) {
  const { ash_limit_percent: ashLimit, energy_mmbtu: demand } = run.setup;
  const ash = gauge("Ash", ashLimit, `at most ${percent(ashLimit)}`);
  const energy = gauge("Energy", demand, `at least ${whole(demand)}`);
  const foot = html("p.hint.foot");

  function draw({ round }) {
    foot.textContent = footnote(run, round);
    const { deal } = run.progress;
    foot.classList.toggle(
      "failed",
      Boolean(round) && round.round === deal?.round && !deal.risk.passed,
    );
    if (!round) return;
    const { quality } = round;
    if (sum(round.bought) === 0) ash.draw(0, true, "nothing bought", "");
    else
      ash.draw(
        quality.ash_percent,
        !quality.ash_excess_percent,
        ashVerdict(quality, ashLimit),
        percent(quality.ash_percent),
      );
    energy.draw(
      quality.energy_mmbtu,
      !quality.energy_shortfall_mmbtu,
      energyVerdict(quality, demand),
      `${whole(quality.energy_mmbtu)} MMBtu`,
    );
  }

  return { element: card("limits", "Limits", ash.element, energy.element, foot), draw };
}
