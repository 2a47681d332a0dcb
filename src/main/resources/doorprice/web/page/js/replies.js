// Suppliers' replies, which the server writes as arrays in the order of ReplyView.java.
import { count, list } from "./format.js";

function readChange([feedstock, price, before, now, reason]) {
  return { feedstock, price, before, now, reason };
}

export function readReply([round, supplier, kind, delay, answers, tons, changes]) {
  return { round, supplier, kind, delay, answers, tons, changes: changes.map(readChange) };
}

/** The feedstock whose offer a reply changes most, if it changes any. */
export function mainFeedstock({ changes }) {
  const size = ({ before, now }) => Math.abs(now - before);
  return [...changes].sort((one, other) => size(other) - size(one))[0]?.feedstock;
}

/** Whether a reply of this kind did not come in time, or did not come at all. */
export const isMissed = (kind) => ["absent", "misses-deadline", "arrives-late"].includes(kind);

/** A round's group of replies of one kind, if it has any. */
export const groupOf = (round, kind) => round.messages.replies.find((one) => one.kind === kind);

/** The suppliers that a group names, as places in the setup. */
export const namedIn = (group) => group.largest.map((reply) => readReply(reply).supplier);

/** Some of so many suppliers, as in "Kershaw, Lee, Sumter and 4 others". */
export function someNames({ suppliers }, places, all) {
  const names = places.map((supplier) => suppliers[supplier].name);
  const more = all - names.length;
  return list(more > 0 ? [...names, count(more, "other")] : names);
}

export const groupNames = (setup, group) => someNames(setup, namedIn(group), group.count);
