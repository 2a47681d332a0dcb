// A line's history holds only the rounds in which something changed.

export function standingAt(history, round) {
  const at = history.rounds.findLastIndex((changed) => changed <= round);
  return at < 0
    ? { offered: 0, bought: 0, outcome: "no-offer" }
    : { offered: history.offered[at], bought: history.bought[at], outcome: history.outcomes[at] };
}
