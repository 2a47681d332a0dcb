// One plain sentence on what changed in a round: prices, then offers, then the outcome.
import { capital, count, dollars, price, spoken, sum, tons } from "./format.js";

const SAME_PRICE = 1e-9;

function priceClause(feedstocks, round, before) {
  if (!before) return "the refinery posted its first prices";
  const moves = round.prices
    .map((now, feedstock) => ({ feedstock, by: now - before.prices[feedstock] }))
    .filter(({ by }) => Math.abs(by) > SAME_PRICE)
    .sort((one, other) => Math.abs(other.by) - Math.abs(one.by));
  if (!moves.length) return "no price moved";
  const [{ feedstock, by }] = moves;
  const differ = price(Math.abs(by)) !== price(Math.abs(moves.at(-1).by));
  const size =
    Math.abs(by) < 0.005 ? "under a cent" : `${differ ? "up to " : ""}${price(Math.abs(by))}`;
  const verb = by > 0 ? "rose" : "fell";
  if (moves.length === 1) {
    return `the price of ${spoken(feedstocks[feedstock])} ${verb} by ${size} to ${price(round.prices[feedstock])}`;
  }
  const risen = moves.filter((move) => move.by > 0).length;
  return risen === 0 || risen === moves.length
    ? `${count(moves.length, "price")} ${verb} by ${size} a ton`
    : `${count(risen, "price")} rose and ${moves.length - risen} fell, by ${size} a ton`;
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
  const prices = priceClause(run.setup.feedstocks, round, before);
  const outcome = outcomeClause(round, before, run.bestBy(number - 1));
  return `${capital(prices)}; ${offerClause(round, before)}, ${outcome}.`;
}
