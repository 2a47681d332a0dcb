import { card, html } from "./dom.js";
import { compact, percent, price, whole } from "./format.js";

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
  function draw(value, state, verdictText, detailText) {
    bar.style.width = `${100 * Math.min(1, value > 0 ? (LIMIT_AT * value) / limit : 0)}%`;
    for (const other of ["unmet", "open"]) element.classList.toggle(other, state === other);
    verdict.textContent = verdictText;
    detail.textContent = detailText;
  }
  return { element, draw };
}

const points = (gap) => (gap < 0.0005 ? "just" : `${gap.toFixed(3)} points`);

function ashVerdict(ash, limit) {
  return limit - ash < AT_LIMIT ? "at the limit" : `${points(limit - ash)} under`;
}

function energyVerdict(energy, demand) {
  const spare = energy / demand - 1;
  return spare < AT_LIMIT ? "just enough" : `${percent(100 * spare)} to spare`;
}

/** A reading is a gauge's value, its state, its verdict and its detail. */
function blendReadings({ ash_percent: ash, energy_mmbtu: energy }, ashLimit, demand) {
  return [
    [ash, "met", ashVerdict(ash, ashLimit), percent(ash)],
    [energy, "met", energyVerdict(energy, demand), whole(energy)],
  ];
}

/** A short round is judged by its offers: what the refinery took of them would mislead. */
function offerReadings({ shortfall, quality }, ashLimit, demand) {
  if (!shortfall) {
    return [
      [quality.ash_percent, "open", "as bought", percent(quality.ash_percent)],
      [quality.energy_mmbtu, "open", "as bought", whole(quality.energy_mmbtu)],
    ];
  }
  const { offered_mmbtu: energy, lacking_mmbtu: lack, least_ash_limit_percent: ash } = shortfall;
  const offered = `${whole(energy)} on offer`;
  if (lack > 0) {
    return [
      [0, "open", "not the obstacle", ""],
      [energy, "unmet", `${percent((100 * lack) / demand)} short`, offered],
    ];
  }
  const enough = [energy, "met", "enough on offer", offered];
  if (shortfall.remedy === "higher-penalties") return [[0, "open", "could be met", ""], enough];
  if (ash == null) return [[Infinity, "unmet", "too high", ""], enough];
  return [[ash, "unmet", `${points(ash - ashLimit)} over`, `${percent(ash)} at best`], enough];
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
    `The deal ${passed ? "passes" : "fails"} the risk check. Tried on fresh samples, it had too ` +
    `much ash in ${percent(100 * ash)} of them and too little energy in ${percent(100 * energy)}.`
  );
}

/** How far the round is from each requirement, in the worst sample that must hold. */
export function limits(run) {
  const { ash_limit_percent: ashLimit, energy_mmbtu: demand } = run.setup;
  const ash = gauge("Ash", ashLimit, `at most ${percent(ashLimit)}`);
  const energy = gauge("Energy, MMBtu", demand, `at least ${compact(demand)}`);
  const foot = html("p.hint.foot");
  const element = card("limits", "Limits", ash.element, energy.element, foot);

  function draw({ settled, bought }) {
    element.classList.toggle("earlier", !bought);
    const round = run.rounds[settled - 1];
    foot.textContent =
      bought || !round ? footnote(run, round) : `These are from round ${whole(settled)}.`;
    const { deal } = run.progress;
    foot.classList.toggle(
      "failed",
      bought && Boolean(round) && round.round === deal?.round && !deal.risk.passed,
    );
    if (!round) return [ash, energy].forEach((each) => each.draw(0, "open", "", ""));
    const [ashReading, energyReading] = round.feasible
      ? blendReadings(round.quality, ashLimit, demand)
      : offerReadings(round, ashLimit, demand);
    ash.draw(...ashReading);
    energy.draw(...energyReading);
  }

  return { element, draw };
}
