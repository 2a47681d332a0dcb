// A line's history holds only the rounds in which something changed.

export function standingAt(history, round) {
  const at = history.rounds.findLastIndex((changed) => changed <= round);
  return {
    offered: history.offered[at] ?? 0,
    bought: history.bought[at] ?? 0,
    offerReason: history.offer_reasons[at],
    saleReason: history.sale_reasons[at],
  };
}
