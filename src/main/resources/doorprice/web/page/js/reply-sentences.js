// What suppliers' replies say, in words that follow their names.
import { list, postedPrice, spoken, sum, tons, whole } from "./format.js";

const WHY = {
  "min-margin": "it wants a higher margin",
  "holding-out": "it holds out for a rise",
  strategy: "its strategy holds tons back",
  "strategy-offers-more": "its strategy offers more than pays it best",
};

export function changeClause(setup, { feedstock, price: posted, before, now }) {
  const name = spoken(setup.feedstocks[feedstock]);

  const move =
    before > 0 && now !== before ? ` (${now > before ? "up" : "down"} from ${tons(before)})` : "";
  return `${now > 0 ? `${tons(now)} of` : "no"} ${name} at ${postedPrice(posted)}${move}`;
}

/** Whether a reply changes too many offers to name them in one sentence. */
export const isLong = ({ changes }) => changes.length > 2;

function totalClause({ tons: total, changes }) {
  const added = sum(changes.map(({ before, now }) => now - before));
  const amount =
    Math.abs(added - total) < 0.5 || added === 0
      ? tons(total)
      : `${tons(Math.abs(added))} ${added > 0 ? "more" : "less"}`;
  return total > 0 ? `${amount}, over ${whole(changes.length)} feedstocks` : "nothing";
}

function offerClause(setup, reply) {
  const { changes } = reply;
  const reasons = [...new Set(changes.map(({ reason }) => WHY[reason]).filter(Boolean))];
  const offers = isLong(reply)
    ? totalClause(reply)
    : list(changes.map((change) => changeClause(setup, change)));
  return `offers ${offers}${reasons.length ? `: ${list(reasons)}` : ""}`;
}

export function replySentence(setup, reply) {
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
      return `is back, and ${offerClause(setup, reply)}.`;

    default:
      return `${offerClause(setup, reply)}.`;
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
