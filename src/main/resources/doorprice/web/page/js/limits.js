import { card, html } from "./dom.js";
import {
  allowed,
  capital,
  compact,
  list,
  percent,
  price,
  quality,
  spoken,
  sum,
  whole,
} from "./format.js";
import { remedyBill } from "./remedies.js";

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

/** A property with two limits has two gauges, because each has its own worst sample. */
function limitGauge(limit, _, all) {
  const isBand = all.some((other) => other !== limit && other.property === limit.property);
  const end = isBand ? `, ${limit.side === "max" ? "high" : "low"}` : "";
  return gauge(capital(spoken(limit.property)) + end, limit.value, allowed(limit));
}

function distance(limit, value, isMet) {
  const gap = Math.abs(value - limit.value);
  if (isMet && value > limit.value)
    return `${limit.in_percent ? gap.toFixed(3) : quality(limit, gap)} to spare`;
  const points = gap < 0.0005 ? "just" : `${gap.toFixed(3)} points`;
  return `${limit.in_percent ? points : quality(limit, gap)} ${value > limit.value ? "over" : "under"}`;
}

/**
 * A reading is a gauge's value, its state, its verdict and its detail. A short round is judged by
 * its offers: what the refinery took of them would mislead.
 */
function limitReading(limit, { mean }, { feasible, shortfall, bought }) {
  if (feasible) {
    if (sum(bought) === 0) return [0, "open", "nothing is bought", ""];
    const isAtLimit =
      Math.abs(mean - limit.value) <= AT_LIMIT * (limit.in_percent ? 1 : limit.value);
    const verdict = isAtLimit ? "at the limit" : distance(limit, mean, true);
    return [mean, "met", verdict, quality(limit, mean)];
  }
  if (!shortfall) return [mean, "open", "as bought", quality(limit, mean)];
  if (shortfall.remedy === "higher-penalties") return [0, "open", "could be met", ""];
  const { property, side, needed } = shortfall.limit ?? {};
  if (property !== limit.property || side !== limit.side)
    return [0, "open", "not the obstacle", ""];
  if (needed == null)
    return side === "max" ? [Infinity, "unmet", "too high", ""] : [0, "unmet", "too low", ""];
  return [needed, "unmet", distance(limit, needed), `${quality(limit, needed)} at best`];
}

function energyReading(demand, { feasible, shortfall, quality: { energy_mmbtu: energy } }) {
  if (feasible) {
    const spare = energy / demand - 1;
    const verdict = spare < AT_LIMIT ? "just enough" : `${percent(100 * spare)} to spare`;
    return [energy, "met", verdict, whole(energy)];
  }
  if (!shortfall) return [energy, "open", "as bought", whole(energy)];
  const { offered_mmbtu: offered, lacking_mmbtu: lack } = shortfall;
  const detail = `${whole(offered)} on offer`;
  return lack > 0
    ? [offered, "unmet", `${percent((100 * lack) / demand)} short`, detail]
    : [offered, "met", "enough on offer", detail];
}

function shadowPrices({ limits: all }, round) {
  // After the first, only the limits that bind are worth the room.
  const prices = round.limits.flatMap(({ property, shadow_price: saving }, at) => {
    const unit = all[at].in_percent ? "percent-ton" : "unit-ton";
    return at === 0 || saving > 0 ? `${price(saving)} a ${unit} of ${spoken(property)}` : [];
  });
  return `Shadow prices: ${prices.join(", ")}, ${price(round.shadow_prices.energy)} an MMBtu.`;
}

function riskCheck({ limits: all }, { limits: risks, energy, passed }) {
  const failures = risks.flatMap(({ risk }, at) => {
    const failure = `${spoken(all[at].failure)} in ${percent(100 * risk)}`;
    return at === 0 ? `${failure} of them` : risk > 0 ? failure : [];
  });
  return (
    `The deal ${passed ? "passes" : "fails"} the risk check. Tried on fresh samples, it had ` +
    `${list([...failures, `too little energy in ${percent(100 * energy)}`])}.`
  );
}

function footnote({ setup, progress: { deal } }, round) {
  if (!round?.feasible) return "";
  const bill = remedyBill(setup, round);
  const note =
    round.round === deal?.round ? riskCheck(setup, deal.risk) : shadowPrices(setup, round);
  return bill ? `These are after paying ${bill}. ${note}` : note;
}

/** How far the round is from each requirement, in the worst sample that must hold. */
export function limits(run) {
  const { limits: all, energy_mmbtu: demand } = run.setup;
  const gauges = all.map(limitGauge);
  const energy = gauge("Energy, MMBtu", demand, `at least ${compact(demand)}`);
  const foot = html("p.hint.foot");
  const meters = [...gauges, energy].map((each) => each.element);
  const element = card("limits", "Limits", meters, foot);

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
    if (!round) return [...gauges, energy].forEach((each) => each.draw(0, "open", "", ""));
    gauges.forEach((each, at) => each.draw(...limitReading(all[at], round.limits[at], round)));
    energy.draw(...energyReading(demand, round));
  }

  return { element, draw };
}
