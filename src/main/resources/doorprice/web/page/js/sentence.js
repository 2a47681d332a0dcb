// What changed in a round, in a plain sentence or two for each phase.
import { buyerPhrase } from "./buyers.js";
import { html } from "./dom.js";
import {
  capital,
  count,
  dollars,
  list,
  postedPrice,
  price,
  spoken,
  sum,
  tons,
  whole,
} from "./format.js";
import { PRICES } from "./phases.js";
import { remediesUsed } from "./remedies.js";
import { groupNames, groupOf, namedIn, someNames } from "./replies.js";
import { keyPhrase } from "./zones.js";

// Many suppliers may share a name.
const MAX_IN_REASON = 4;
const PRICE_EFFECTS = ["brought-in", "drew-more", "drew-less", "lost"];
const OTHER_CAUSES = {
  back: (number) => `${whole(number)} back after missing a round`,
  "hold-out-ended": (number) => `${whole(number)} that stopped holding out`,
  strategy: () => "the strategy's choices",
  "no-reply": (number) => `${whole(number)} with no reply in time`,
  left: (number) => `${whole(number)} that left`,
};

/** How far some prices moved, as in "by up to $2.00". */
export function moveSize({ by, least }) {
  const differ = price(Math.abs(by)) !== price(least);
  return Math.abs(by) < 0.005
    ? "by under a cent"
    : `by ${differ ? "up to " : ""}${price(Math.abs(by))}`;
}

function priceClause(setup, { moves, price_decimals: digits }, before) {
  if (!before) return `${buyerPhrase(setup)} posted its first prices`;
  if (!moves) return "no price moved";
  const { rose, fell, key, by, to } = moves;
  if (rose + fell === 0) return "no price moved by as much as a cent";
  const size = moveSize(moves);
  const verb = by > 0 ? "rose" : "fell";
  if (rose + fell === 1)
    return `the price of ${keyPhrase(setup, key)} ${verb} ${size} to ${postedPrice(to, digits)}`;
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

const causeOf = (round, wanted) => round.messages.causes.find(({ cause }) => cause === wanted);
const moreOrLess = (amount) => `${tons(Math.abs(amount))} ${amount > 0 ? "more" : "less"}`;

/** The change in tons by cause, largest first. They are rounded so that they add up as printed. */
function partsOf(round, total) {
  const { causes } = round.messages;
  const ofPrice = causes.filter(({ cause }) => PRICE_EFFECTS.includes(cause));
  const parts = causes
    .filter((group) => !ofPrice.includes(group))
    .map((group) => ({ added: group.added_tons, from: OTHER_CAUSES[group.cause](group.count) }));
  if (!parts.length) return { parts, total };
  // A strategy may well be answering the move too.
  const from = causeOf(round, "strategy") ? "the price move alone" : "the price move";
  parts.push({ added: sum(ofPrice.map((group) => group.added_tons)), from });
  parts.sort((one, other) => Math.abs(other.added) - Math.abs(one.added));
  const scale = Math.max(Math.abs(total), Math.abs(parts[0].added)) < 10 ? 100 : 1;
  const rounded = (amount) => (Math.sign(amount) * Math.round(Math.abs(amount) * scale)) / scale;
  for (const part of parts) part.added = rounded(part.added);
  parts[0].added = rounded(rounded(total) - sum(parts.slice(1).map(({ added }) => added)));
  return { parts: parts.filter(({ added }) => added !== 0), total: rounded(total) };
}

function offerClause(round, before) {
  const offered = sum(round.offered);
  if (!before) return offered > 0 ? `suppliers offered ${tons(offered)}` : "nobody offered";
  const { parts, total } = partsOf(round, offered - sum(before.offered));
  const same = offered > 0 ? "the tons on offer stayed the same" : "nobody offered";
  const change = Math.abs(total) < 0.005 ? same : `suppliers offered ${moreOrLess(total)}`;
  if (parts.length < 2) return parts.length ? `${change}, from ${parts[0].from}` : change;
  return `${change}: ${list(parts.map(({ added, from }) => `${moreOrLess(added)} from ${from}`))}`;
}

/** Up to two effects of the prices whose suppliers are named, each as its verb and its group. */
function namedEffects(round) {
  const [entered, more, less, lost] = PRICE_EFFECTS.map((cause) => causeOf(round, cause));
  const isRise = sum([entered, more, less, lost].map((group) => group?.added_tons ?? 0)) >= 0;
  const hasRoom = [entered, lost].filter(Boolean).length < (hasOtherCauses(round) ? 1 : 2);
  return [
    ["brought in", entered],
    ["drew more from", hasRoom && isRise && more],
    ["drew less from", hasRoom && !isRise && less],
    ["lost", lost],
  ].filter(([, group]) => group);
}

const hasOtherCauses = ({ messages }) =>
  messages.causes.some(({ cause }) => !PRICE_EFFECTS.includes(cause));

/** The groups of replies that are named with no cause: it is not the price, or it is secret. */
function namedReplies(round) {
  return [
    ["began to offer", !causeOf(round, "brought-in") && groupOf(round, "enters")],
    ["withdrew", !causeOf(round, "lost") && groupOf(round, "withdraws")],
    ["left the market", groupOf(round, "leaves")],
  ].filter(([, group]) => group);
}

function namedInReason({ suppliers }, { messages: { reason } }) {
  const spaced = (text) => ` ${text.replace(/[^\p{L}\p{N}]+/gu, " ").trim()} `;
  const isNamed = ({ name }) => reason?.includes(name) && spaced(reason).includes(spaced(name));
  return [...suppliers.keys()].filter((at) => isNamed(suppliers[at])).slice(0, MAX_IN_REASON);
}

/** The suppliers that a round's sentences have named by a phase, as places in the setup. */
export function namedSuppliers(setup, round, phase) {
  const ofOffers = [
    ...namedEffects(round).flatMap(([, group]) => group.named),
    ...namedReplies(round).flatMap(([, group]) => namedIn(group)),
  ];
  return [...(phase === PRICES ? [] : ofOffers), ...namedInReason(setup, round)];
}

function missingSentence({ setup, progress }, round) {
  // An older log shows only those that had an offer to make, and late replies as they arrive.
  const { lists_missing: listed } = round.messages;
  const hasAllReplies = setup.times_replies && progress.state === "finished";
  const clauses = [
    ["misses-deadline", "missed the deadline", hasAllReplies],
    ["absent", "did not answer", false],
  ].flatMap(([kind, verb, isKnown]) => {
    const group = groupOf(round, kind);
    const least = listed || isKnown ? "" : "at least ";
    return group ? [`${least}${count(group.count, "supplier")} ${verb}`] : [];
  });
  return clauses.length > 0 && `${capital(list(clauses))}.`;
}

export function offerSentences(run, { round, before }) {
  const effects = namedEffects(round).map(
    ([verb, group]) => `${verb} ${someNames(run.setup, group.named, group.count)}`,
  );
  return [
    `${capital(offerClause(round, before))}.`,
    effects.length > 0 && `${before ? "The move" : "The prices"} ${effects.join(", and ")}.`,
    ...namedReplies(round).map(([verb, group]) => `${groupNames(run.setup, group)} ${verb}.`),
    missingSentence(run, round),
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
  if (!bestBefore) {
    const remedies = list(remediesUsed(run.setup, round).map(({ name }) => name));
    const subject = remedies ? `With ${remedies}, the round` : "For the first time a blend";
    return `${subject} meets ${run.setup.limits.length > 1 ? "all the" : "both"} requirements.`;
  }
  const gap = dollars(Math.abs(round.cost - bestBefore.cost));
  if (round.best_round === round.round)
    return `The cost is the lowest yet, by ${gap === "$0" ? "under a dollar" : gap}.`;
  return gap === "$0"
    ? `The cost equals that of round ${bestBefore.round}.`
    : `The cost is ${gap} above that of round ${bestBefore.round}.`;
}
