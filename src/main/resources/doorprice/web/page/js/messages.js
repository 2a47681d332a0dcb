// A run's messages for its transcript. Each has the `agent` that sends it, the `speaker`'s name and
// the `text` that follows it. It is shown from a `progress` of a `phase` on. It may have a `delay`
// in hours, a `feedstock` or `missed` for its colour, and `details` that give more messages.
import { buyerTitle, outbidMessage, outbidMessages } from "./buyers.js";
import { html } from "./dom.js";
import {
  count,
  dollars,
  list,
  percentRange,
  postedPrice,
  spoken,
  sum,
  tons,
  whole,
} from "./format.js";
import { standingAt } from "./line-history.js";
import { arrival, OFFERS, PRICES, PURCHASE } from "./phases.js";
import { digestPrices } from "./posted-prices.js";
import { remedySentence } from "./remedies.js";
import { groupNames, isMissed, mainFeedstock, readReply } from "./replies.js";
import { changeClause, groupSentence, isLong, replySentence } from "./reply-sentences.js";
import { moveSize, outcomeSentence, reasonOf } from "./sentence.js";
import { keyPhrase, priceRange } from "./zones.js";

const MAX_PRICES_NAMED = 3;

const byBuyer = (setup, phase, text, details) => ({
  agent: "refinery",
  speaker: buyerTitle(setup),
  phase,
  progress: 0,
  text,
  details,
});

function posting({ setup, rounds }, round) {
  const [now, before] = [round, rounds[round.round - 2]].map((one) => digestPrices(setup, one));
  const printed = (amount) => postedPrice(amount ?? 0, round.price_decimals);
  const moved =
    now && [...now.keys()].filter((key) => printed(now[key]) !== printed(before?.[key]));
  const { rose = 0, fell = 0 } = round.moves ?? {};
  if (round.round > 1 && rose + fell === 0) {
    const text = `posts the same prices${round.moves ? " to the cent" : ""}.`;
    return byBuyer(setup, PRICES, [text, reasonOf(setup, round)]);
  }
  if (moved?.length > 0 && moved.length <= MAX_PRICES_NAMED) {
    const offers = moved.map((key) => `${printed(now[key])} for ${keyPhrase(setup, key)}`);
    return byBuyer(setup, PRICES, [`posts ${list(offers)}.`, reasonOf(setup, round)]);
  }
  const moves = [
    rose > 0 && `raises ${count(rose, "price")}`,
    fell > 0 && `lowers ${count(fell, "price")}`,
  ];
  const text = round.moves
    ? `${list(moves.filter(Boolean))} ${moveSize(round.moves)}`
    : "posts its first prices";
  const details = () =>
    setup.feedstocks.map((name, feedstock) => ({
      speaker: spoken(name),
      text: priceRange(round, feedstock),
      feedstock,
    }));
  return byBuyer(setup, PRICES, [`${text}.`, reasonOf(setup, round)], details);
}

// Replies that come after the end have no round.
const bySuppliers = (round, kind, delay) => ({
  agent: "suppliers",
  phase: OFFERS,
  progress: round ? arrival(round, delay) : 0,
  delay,
  missed: isMissed(kind),
});

function single(run, reply) {
  const round = run.rounds[reply.round - 1];
  const details = () =>
    reply.changes.map((change) => ({
      text: changeClause(run.setup, change, round.price_decimals),
      feedstock: change.feedstock,
    }));
  return {
    ...bySuppliers(round, reply.kind, reply.delay),
    speaker: run.setup.suppliers[reply.supplier].name,
    text: replySentence(run.setup, reply, round?.price_decimals),
    feedstock: mainFeedstock(reply),
    details: isLong(reply) && !isMissed(reply.kind) && details,
  };
}

/** A few replies of a kind are told one by one, and more as one message that opens. */
function grouped(run, number, groups) {
  const messages = groups.flatMap((group) => {
    if (group.count === group.largest.length)
      return group.largest.map((reply) => single(run, readReply(reply)));
    const details = async () =>
      (await run.source.replies(run.id, number))
        .map(readReply)
        .filter(({ kind }) => kind === group.kind)
        .map((reply) => single(run, reply));
    return {
      ...bySuppliers(run.rounds[number - 1], group.kind, group.last_delay),
      speaker: groupNames(run.setup, group),
      text: groupSentence(group),
      isGroup: true,
      details,
    };
  });
  return messages.sort((one, other) => one.delay - other.delay);
}

function unchanged(round) {
  const { unchanged: number } = round.messages;
  return {
    ...bySuppliers(round, null, null),
    routine: true,
    speaker: count(number, "supplier"),
    text: `${number === 1 ? "keeps its offer" : "keep their offers"} from the round before.`,
  };
}

function purchase(run, round) {
  const outcome = outcomeSentence(run, {
    number: round.round,
    round,
    before: run.rounds[round.round - 2],
  });
  if (!round.feasible)
    return byBuyer(run.setup, PURCHASE, `finds no blend that will do. ${outcome}`);
  const { sellers, largest_sales: sales } = round.messages;
  const nameOf = ({ supplier }) => run.setup.suppliers[supplier].name;
  const from =
    sellers > sales.length
      ? `${count(sellers, "supplier")}, most of all from ${list(sales.map(nameOf))}`
      : list(sales.map((sale) => `${nameOf(sale)} (${tons(sale.tons)})`));
  const what = sellers > 0 ? `for ${tons(sum(round.bought))} from ${from}` : "and buy no tons";
  const text = `would pay ${dollars(round.cost)} ${what}.${remedySentence(run.setup, round)}`;
  return byBuyer(run.setup, PURCHASE, `${text} ${outcome}`);
}

/** All that was said in a round. */
export function roundMessages(run, round) {
  return [
    posting(run, round),
    ...(round.messages.unchanged > 0 ? [unchanged(round)] : []),
    ...grouped(run, round.round, round.messages.replies),
    purchase(run, round),
  ];
}

/** The rounds in which a supplier said or was told something new, from its `lines` and `replies`. */
export function supplierRounds({ lines, replies }) {
  const sales = lines.flatMap(({ history: { rounds, bought } }) =>
    rounds.filter((round, at) => bought[at] !== (bought[at - 1] ?? 0)),
  );
  const rounds = new Set([...sales, ...replies.map((reply) => readReply(reply).round)]);
  return [...rounds].sort((one, other) => one - other);
}

/** A supplier's replies in a round, or after the last, and its award if that changed. */
export function supplierMessages(run, { lines, replies, supplier }, number) {
  const own = replies.map(readReply).filter(({ round }) => round === number);
  const awards = lines.flatMap(({ feedstock, history }) => {
    const { offered, bought, saleReason } = standingAt(history, number);
    if (bought === standingAt(history, number - 1).bought) return [];
    const share =
      bought === 0 ? "none of" : saleReason === "sold-all" ? "all" : `${tons(bought)} of`;
    return [
      `${share} its ${offered > 0 ? `${tons(offered)} of ` : ""}${spoken(run.setup.feedstocks[feedstock])}`,
    ];
  });
  const award = awards.length ? [byBuyer(run.setup, PURCHASE, `would now buy ${list(awards)}.`)] : [];
  const moved = (number > run.rounds.length ? run.progress.outbid : [])
    .filter((line) => line.supplier === supplier)
    .map((line) => outbidMessage(run.setup, line));
  return [...own.map((reply) => single(run, reply)), ...award, ...moved];
}

function result({ setup }, agent, speaker, found, what) {
  if (!found) return [];
  const proof = found.status === "optimal" ? "" : ", which is not proved to be the least";
  const text =
    found.cost == null
      ? `has no answer: ${found.note || found.status}`
      : `finds that ${what} ${dollars(found.cost)}${proof}.${remedySentence(setup, found)}`;
  return [{ agent, speaker, text }];
}

/** What follows the last round, as far as it is known. */
export function closingMessages(run) {
  const { stop_reason: reason, deal, central, equilibrium, comparison } = run.progress;
  const byCoordinator = (text) => ({ agent: "coordinator", speaker: "The coordinator", text });
  if (reason == null)
    return run.progress.state === "stopped" ? [byCoordinator("stops the run early.")] : [];
  const outcome = deal
    ? `It takes round ${whole(deal.round)} as the deal, for ${dollars(deal.cost)}.` +
      remedySentence(run.setup, run.rounds[deal.round - 1])
    : "There is no deal.";
  const [low, high] = [comparison?.regret_low_percent, comparison?.regret_high_percent];
  const prices = `the cheapest prices${equilibrium?.status === "optimal" ? "" : " so far"}`;
  const regret = `compares the deal with the equilibrium: the regret is ${percentRange(low, high)}.`;
  return [
    byBuyer(run.setup, PURCHASE, ["stops: ", html("bdi", {}, reason), `. ${outcome}`]),
    ...grouped(run, run.rounds.length + 1, run.progress.replies_after_end),
    ...outbidMessages(run),
    ...result(run, "central", "The central plan search", central, "one owner would pay"),
    ...result(run, "equilibrium", "The equilibrium search", equilibrium, `${prices} cost`),
    ...((low ?? high) == null ? [] : [byCoordinator(regret)]),
  ];
}
