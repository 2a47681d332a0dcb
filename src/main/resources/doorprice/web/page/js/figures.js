import { html } from "./dom.js";
import { dollars, percent, percentRange, price, spoken, sum, tons, whole } from "./format.js";
import { remediesUsed } from "./remedies.js";
import { DEFINITIONS } from "./shared.js";

const NONE = "–";
const NEEDS = {
  "more-tons": "it needs more tons",
  "cleaner-feedstock": "it needs cleaner feedstock",
  "higher-penalties": "it needs higher penalties",
};

function whyShort({ limits }, { shortfall }) {
  const { property, side } = shortfall?.limit ?? {};
  // Only for the first limit, ash, does "cleaner" say enough.
  const missed = limits.slice(1).find((one) => one.property === property && one.side === side);
  return missed ? spoken(missed.failure) : (NEEDS[shortfall?.remedy] ?? "it missed a limit");
}

function thisRound({ setup }, { round, bought: hasBought }) {
  if (!round) return ["This round", NONE, ""];
  if (!hasBought) return ["This round", NONE, "nothing is bought yet"];
  if (!round.feasible) return ["This round", "Short", whyShort(setup, round)];
  const [bought, remedies] = [sum(round.bought), remediesUsed(setup, round)];
  const forTons = round.cost - sum(remedies.map(({ cost }) => cost));
  const parts = [
    bought > 0 ? `${tons(bought)} at ${price(forTons / bought)} a ton` : "no tons",
    ...remedies.map(({ name, cost }) => `${dollars(cost)} ${name}`),
  ];
  return ["This round", dollars(round.cost), parts.join(" + ")];
}

const dealBy = (run, number) => (run.progress.deal?.round <= number ? run.progress.deal : null);

function bestRound(run, { settled: number }) {
  const deal = dealBy(run, number);
  if (deal) {
    const detail = `round ${whole(deal.round)}; suppliers earn ${dollars(deal.supplier_profit)}`;
    return ["The deal", dollars(deal.cost), detail];
  }
  const best = run.bestBy(number);
  return best
    ? ["Best so far", dollars(best.cost), `round ${whole(best.round)}`]
    : ["Best so far", NONE, "no feasible round yet"];
}

function benchmark(run, label, result, meaning) {
  if (!result) return [label, NONE, run.growing ? "not known yet" : "not in this log"];
  if (result.cost == null) return [label, NONE, result.note || result.status];
  if (result.status === "optimal") return [label, dollars(result.cost), meaning];
  const bound =
    result.bound == null ? "an estimate" : `not proved; at least ${dollars(result.bound)}`;
  return [label, dollars(result.cost), bound];
}

function regretMeaning({ setup }, roundsCost, subject) {
  const extras = [
    roundsCost > 0 && `${dollars(roundsCost)} for rounds`,
    setup.push_back && "push-back",
    !setup.strategy.truthful && "the strategy's cost",
  ].filter(Boolean);
  return extras.length ? `includes ${extras.join(" and ")}` : `${subject} above the equilibrium`;
}

function regret(run, { settled: number }) {
  const { comparison, equilibrium } = run.progress;
  if (dealBy(run, number) && comparison) {
    const range = percentRange(comparison.regret_low_percent, comparison.regret_high_percent);
    const why = equilibrium?.cost === 0 ? "no percentage of $0" : "no equilibrium to measure by";
    const meaning = regretMeaning(run, run.progress.deal.rounds_cost, "the deal");
    return ["Regret", range, range === NONE ? why : meaning];
  }
  const best = run.bestBy(number);
  const above = (cost) =>
    best && cost > 0
      ? Math.max(0, 100 * ((best.cost + number * run.setup.round_cost) / cost - 1))
      : null;
  const range = percentRange(above(equilibrium?.cost), above(equilibrium?.bound));
  return ["Regret so far", range, regretMeaning(run, number * run.setup.round_cost, "best round")];
}

function central(run) {
  const proved = run.progress.equilibrium?.status === "optimal";
  const gap = run.progress.comparison?.decentralization_percent;
  const meaning =
    gap == null
      ? "one owner of all supply"
      : `one owner; prices add ${proved ? "" : "at most "}${percent(gap)}`;
  return benchmark(run, "Central plan", run.progress.central, meaning);
}

function equilibriumMeaning({ strategy, push_back: pushBack }) {
  if (!strategy.truthful) return "cheapest prices if suppliers are truthful";
  return pushBack ? "cheapest prices with no push-back" : "the cheapest prices, proved";
}

const TILES = {
  round: thisRound,
  best: bestRound,
  equilibrium: (run) =>
    benchmark(run, "Equilibrium", run.progress.equilibrium, equilibriumMeaning(run.setup)),
  central,
  regret,
};

/** The headline figures. */
export function figures(run) {
  const tiles = Object.entries(TILES).map(([name, read]) => {
    const parts = [html("dt"), html("dd.value"), html("dd.detail")];
    return { name, read, parts, element: html(`div.figure.${name}`, {}, parts) };
  });

  function draw(moment) {
    for (const { name, read, parts, element } of tiles) {
      const texts = read(run, moment);
      parts.forEach((part, index) => (part.textContent = texts[index]));
      element.title = [texts[2], DEFINITIONS[name]].filter(Boolean).join("\n");
    }
  }

  const elements = tiles.map(({ element }) => element);
  return { element: html("dl.figures", {}, elements), draw };
}
