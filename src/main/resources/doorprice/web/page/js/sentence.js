// What changed in a round, in a plain sentence or two for each phase.
import { html } from "./dom.js";
import { capital, count, dollars, postedPrice, price, spoken, sum, tons, whole } from "./format.js";
import { groupNames, groupOf } from "./replies.js";
import { keyPhrase } from "./zones.js";

/** How far some prices moved, as in "by up to $2.00". */
export function moveSize({ by, least }) {
  const differ = price(Math.abs(by)) !== price(least);
  return Math.abs(by) < 0.005
    ? "by under a cent"
    : `by ${differ ? "up to " : ""}${price(Math.abs(by))}`;
}

function priceClause(setup, { moves }, before) {
  if (!before) return "the refinery posted its first prices";
  if (!moves) return "no price moved";
  const { rose, fell, key, by, to } = moves;
  const size = moveSize(moves);
  const verb = by > 0 ? "rose" : "fell";
  if (rose + fell === 1)
    return `the price of ${keyPhrase(setup, key)} ${verb} ${size} to ${postedPrice(to)}`;
  return rose === 0 || fell === 0
    ? `${count(rose + fell, "price")} ${verb} ${size} a ton`
    : `${count(rose, "price")} rose and ${whole(fell)} fell, ${size} a ton`;
}

export function priceSentence({ setup }, { round, before }) {
  return `${capital(priceClause(setup, round, before))}.`;
}

/** The policy's reason for a round's prices; nothing if it gave none. */
export function reasonOf({ feedstocks }, { messages: { reason } }) {
  if (!reason) return null;
  const words = feedstocks.reduce(
    (text, name) => text.replaceAll(name, () => spoken(name)),
    reason,
  );
  return html("span.why", {}, " Why: ", html("bdi", {}, words), /[.!?…]$/.test(words) ? "" : ".");
}

function offerClause(round, before) {
  const offered = sum(round.offered);
  if (!before) return offered > 0 ? `suppliers offered ${tons(offered)}` : "nobody offered";
  const more = offered - sum(before.offered);
  if (Math.abs(more) < 0.005)
    return offered > 0 ? "the tons on offer stayed the same" : "nobody offered";
  return `suppliers offered ${tons(Math.abs(more))} ${more > 0 ? "more" : "less"}`;
}

function whoSentence(setup, round, before) {
  const [entered, more, withdrew] = ["enters", "offers-more", "withdraws"]
    .map((kind) => groupOf(round, kind))
    .map((group) => group && groupNames(setup, group));
  // Suppliers who held back may give way with no rise.
  if (before && !round.moves?.rose)
    return entered ? `${entered} began to offer.` : withdrew && `${withdrew} withdrew.`;
  const effects = [
    entered && `brought in ${entered}`,
    more && !(entered && withdrew) && `drew more from ${more}`,
    withdrew && `lost ${withdrew}`,
  ].filter(Boolean);
  return effects.length > 0 && `${before ? "The move" : "The prices"} ${effects.join(", and ")}.`;
}

export function offerSentences({ setup }, { round, before }) {
  const left = groupOf(round, "leaves");
  const missing = sum(
    ["absent", "misses-deadline"].map((kind) => groupOf(round, kind)?.count ?? 0),
  );
  return [
    `${capital(offerClause(round, before))}.`,
    whoSentence(setup, round, before),
    left && `${groupNames(setup, left)} left the market.`,
    missing > 0 && `${count(missing, "supplier")} did not answer in time.`,
    round.withheld > 0 && `The suppliers' strategy withheld ${tons(round.withheld)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function outcomeSentence(run, { number, round, before }) {
  if (!round.feasible) {
    const same = before && !before.feasible && before.obstacle === round.obstacle;
    return `The round is ${same ? "still " : ""}${round.why_short}.`;
  }
  const bestBefore = run.bestBy(number - 1);
  if (!bestBefore) return "For the first time a blend meets both requirements.";
  const gap = dollars(Math.abs(round.cost - bestBefore.cost));
  if (round.best_round === round.round) return `The cost is the lowest yet, by ${gap}.`;
  return gap === "$0"
    ? `The cost equals that of round ${bestBefore.round}.`
    : `The cost is ${gap} above that of round ${bestBefore.round}.`;
}
