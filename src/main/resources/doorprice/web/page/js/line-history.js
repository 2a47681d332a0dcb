// A line's history holds only the rounds in which something changed.
import { OFFERS, PURCHASE } from "./phases.js";

export function standingAt(history, round) {
  const at = history.rounds.findLastIndex((changed) => changed <= round);
  return {
    offered: history.offered[at] ?? 0,
    bought: history.bought[at] ?? 0,
    offerReason: history.offer_reasons[at],
    saleReason: history.sale_reasons[at],
  };
}

/** What is known of a line in a phase of a round. The rest is undefined. */
export function standingIn(history, round, phase) {
  const { offered, offerReason, ...sale } = standingAt(history, round);
  return {
    ...(phase >= OFFERS && { offered, offerReason }),
    ...(phase === PURCHASE && sale),
  };
}
