// One plain sentence on what changed in a round: prices, then offers, then the outcome.
import { capital, count, dollars, price, sum, tons, whole } from "./format.js";
import { keyPhrase } from "./zones.js";

function priceClause(setup, { moves }, before) {
  if (!before) return "the refinery posted its first prices";
  if (!moves) return "no price moved";
  const { rose, fell, key, by, to, least } = moves;
  const differ = price(Math.abs(by)) !== price(least);
  const size =
    Math.abs(by) < 0.005 ? "under a cent" : `${differ ? "up to " : ""}${price(Math.abs(by))}`;
  const verb = by > 0 ? "rose" : "fell";
  if (rose + fell === 1)
    return `the price of ${keyPhrase(setup, key)} ${verb} by ${size} to ${price(to)}`;
  return rose === 0 || fell === 0
    ? `${count(rose + fell, "price")} ${verb} by ${size} a ton`
    : `${count(rose, "price")} rose and ${whole(fell)} fell, by ${size} a ton`;
}

function offerClause(round, before) {
  const offered = sum(round.offered);
  if (!before) return offered > 0 ? `suppliers offered ${tons(offered)}` : "nobody offered";
  const more = offered - sum(before.offered);
  if (Math.abs(more) < 0.005)
    return offered > 0 ? "the tons on offer stayed the same" : "nobody offered";
  return `suppliers offered ${tons(Math.abs(more))} ${more > 0 ? "more" : "less"}`;
}

function outcomeClause(round, before, bestBefore) {
  if (!round.feasible) {
    const same = before && !before.feasible && before.obstacle === round.obstacle;
    return `and the round is ${same ? "still " : ""}${round.why_short}`;
  }
  if (!bestBefore) return "and for the first time a blend meets both limits";
  const gap = dollars(Math.abs(round.cost - bestBefore.cost));
  if (round.best_round === round.round) return `and the bill is the lowest yet, by ${gap}`;
  return gap === "$0"
    ? `and the bill equals that of round ${bestBefore.round}`
    : `but the bill is ${gap} above that of round ${bestBefore.round}`;
}

export function sentence(run, { number, round, before }) {
  const prices = priceClause(run.setup, round, before);
  const outcome = outcomeClause(round, before, run.bestBy(number - 1));
  const withheld = round.withheld > 0 ? ` The suppliers' strategy withheld ${tons(round.withheld)}.` : "";
  return `${capital(prices)}; ${offerClause(round, before)}, ${outcome}.${withheld}`;
}
