// What suppliers' replies say, in words that follow their names.
import { count, list, postedPrice, spoken, sum, tons } from "./format.js";

const WHY = {
  "min-margin": "it wants a higher margin",
  "holding-out": "it holds out for a rise",
  strategy: "its strategy holds tons back",
  "strategy-offers-more": "its strategy offers more than pays it best",
};

export function changeClause(setup, { feedstock, price: posted, before, now }, digits) {
  const name = spoken(setup.feedstocks[feedstock]);
  const move =
    before > 0 && now !== before ? ` (${now > before ? "up" : "down"} from ${tons(before)})` : "";
  return `${now > 0 ? `${tons(now)} of` : "no"} ${name} at ${postedPrice(posted, digits)}${move}`;
}

/** Whether a reply changes too many offers to name them in one sentence. */
export const isLong = ({ changes }) => changes.length > 2;

function totalClause({ tons: total, changes }) {
  if (total === 0) return "nothing";
  const moves = changes.map(({ before, now }) => now - before).filter((move) => move !== 0);
  const added = sum(moves);
  if (added === 0) return `${tons(total)} in all, as before`;
  const way = Math.abs(added - total) < 0.5 ? "" : added > 0 ? " more" : " less";
  return `${tons(Math.abs(added))}${way}, of ${count(moves.length, "feedstock")}`;
}

function offerClause(setup, reply, digits) {
  const { changes } = reply;
  const reasons = [...new Set(changes.map(({ reason }) => WHY[reason]).filter(Boolean))];
  const offers = isLong(reply)
    ? totalClause(reply)
    : list(changes.map((change) => changeClause(setup, change, digits)));
  return `offers ${offers}${reasons.length ? `: ${list(reasons)}` : ""}`;
}

export function replySentence(setup, reply, digits) {
  switch (reply.kind) {
    case "absent":
      return "does not answer.";
    case "misses-deadline":
      return "misses the deadline, so it offers nothing this round.";
    case "leaves":
      return "leaves the market for good.";
    case "arrives-late":
      return `answers round ${reply.answers} too late, with ${reply.tons > 0 ? tons(reply.tons) : "no offer"}.`;
    case "returns":
      return `is back, and ${offerClause(setup, reply, digits)}.`;
    default:
      return `${offerClause(setup, reply, digits)}.`;
  }
}

export function groupSentence({ kind, added_tons: added }) {
  const amount = tons(Math.abs(added));
  return {
    enters: `begin to offer, with ${amount} together.`,
    "offers-more": `offer ${amount} more.`,
    returns: `are back, with ${amount} together.`,
    "offers-less": `offer ${amount} less.`,
    withdraws: `withdraw their ${amount}.`,
    holds: "do not make the offers that would pay them best.",
    absent: "do not answer.",
    "misses-deadline": "miss the deadline.",
    leaves: "leave the market for good.",
    "arrives-late": `answer earlier rounds too late, with ${added > 0 ? `${amount} together` : "no offers"}.`,
  }[kind];
}
