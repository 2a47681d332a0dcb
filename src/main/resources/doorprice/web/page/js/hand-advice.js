// What a person might post next. It uses only what the refinery has seen.
import { list, percent, spoken, whole } from "./format.js";

const [SMALL_RISE, LARGE_RISE] = [10, 25];
// With less than this share of the demand on offer, a small rise would seldom be enough.
const NEARLY_ENOUGH = 0.75;

/** The feedstocks whose mean ash is under the limit; if there are none, the cleanest. */
function cleanFeedstocks({ feedstock_facts: facts, ash_limit_percent: limit, keys }) {
  const onSale = [...new Set(keys.map(({ feedstock }) => feedstock))];
  const least = Math.min(...onSale.map((at) => facts[at].ash_percent));
  return onSale.filter((at) => facts[at].ash_percent < limit || facts[at].ash_percent === least);
}

const names = (setup, feedstocks) => list(feedstocks.map((at) => spoken(setup.feedstocks[at])));

function forEnergy(setup, { offered, shortfall }) {
  const share = shortfall.offered_mmbtu / setup.energy_mmbtu;
  const rise = share < NEARLY_ENOUGH ? LARGE_RISE : SMALL_RISE;
  const clean = cleanFeedstocks(setup);
  const missing = clean.filter((at) => offered[at] === 0);
  const problem =
    share > 0
      ? `The offers hold only ${whole(Math.floor(100 * share))}\u00a0% of the energy that you need.`
      : "Nobody offered.";
  const hint =
    share > 0 && missing.length === clean.length ? ` No clean feedstock is on offer yet.` : "";
  return {
    text: `${problem}${hint} Try ${rise}\u00a0% more for every feedstock.`,
    feedstocks: [...setup.feedstocks.keys()],
    rise,
  };
}

function forAsh(setup, { offered }) {
  const feedstocks = cleanFeedstocks(setup);
  const rise = feedstocks.some((at) => offered[at] > 0) ? SMALL_RISE : LARGE_RISE;
  const which =
    feedstocks.length > 1
      ? "the feedstocks with the least ash"
      : "the feedstock with the least ash";
  const text =
    `The offers have enough energy, but too much ash for the limit of ${percent(setup.ash_limit_percent)}. ` +
    `Try ${rise}\u00a0% more for ${names(setup, feedstocks)}, ${which}.`;
  return { text, feedstocks, rise };
}

function forSurplus(setup, { offered, bought }) {
  const spare = [...offered.keys()].filter((at) => bought[at] < offered[at] / 2);
  // Losing the clean offers would make the round short, so their prices come down last.
  const clean = cleanFeedstocks(setup);
  const dirty = spare.filter((at) => !clean.includes(at));
  const feedstocks = dirty.length ? dirty : spare;
  if (setup.rising_prices || !feedstocks.length) return null;
  const text = `You bought under half of what was offered of ${names(setup, feedstocks)}. Try ${SMALL_RISE}\u00a0% less for ${feedstocks.length > 1 ? "those" : "that"}. Your best round so far still counts.`;
  return { text, feedstocks, rise: -SMALL_RISE };
}

/** The `text`, and the `feedstocks` whose prices should `rise` by a percentage; null for none. */
export function adviceAfter(setup, round) {
  if (round?.feasible) return forSurplus(setup, round);
  if (!round?.shortfall) return null;
  if (round.shortfall.remedy === "more-tons") return forEnergy(setup, round);
  if (round.shortfall.remedy === "cleaner-feedstock") return forAsh(setup, round);
  const text =
    "The offers would do, but they cost more than the scenario's penalties for going without. Try lower prices, or a scenario with higher penalties.";
  return { text, feedstocks: [], rise: 0 };
}
