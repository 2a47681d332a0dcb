// What a person might post next. It uses only what the refinery has seen.
import { list, quality, spoken, whole } from "./format.js";
import { remedyBill } from "./remedies.js";

const [SMALL_RISE, LARGE_RISE] = [10, 25];
// With less than this share of the demand on offer, a small rise would seldom be enough.
const NEARLY_ENOUGH = 0.75;

const onSale = ({ keys }) => [...new Set(keys.map(({ feedstock }) => feedstock))];

/** The feedstocks whose mean is within a limit; if there are none, the nearest. */
function helpWith(setup, { side, value, means }) {
  const excess = (at) => (side === "max" ? 1 : -1) * (means[at] - value);
  const known = onSale(setup).filter((at) => means[at] != null);
  const least = Math.min(...known.map(excess));
  return known.filter((at) => excess(at) < 0 || excess(at) === least);
}

const cleanFeedstocks = (setup) => helpWith(setup, setup.limits[0]);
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

function forLimit(setup, { offered, shortfall: { limit: missed } }) {
  const limit = setup.limits.find(
    ({ property, side }) => property === missed.property && side === missed.side,
  );
  const feedstocks = helpWith(setup, limit);
  const rise = feedstocks.some((at) => offered[at] > 0) ? SMALL_RISE : LARGE_RISE;
  const which =
    `the ${feedstocks.length > 1 ? "feedstocks" : "feedstock"} with the ` +
    `${limit.side === "max" ? "least" : "most"} ${spoken(limit.property)}`;
  const text =
    `The offers have enough energy, but ${spoken(limit.failure)} for the limit of ${quality(limit, limit.value)}. ` +
    `Try ${rise}\u00a0% more for ${names(setup, feedstocks)}, ${which}.`;
  return { text, feedstocks, rise };
}

/** Only a feedstock whose offers were all bought can take the place of a remedy. */
function forRemedies(setup, round) {
  const { prices, offered, bought, backup_mmbtu: backup } = round;
  const beatsBackup = (at) => {
    const { usable_mmbtu: energy, handling } = setup.feedstock_facts[at];
    return prices[at] * (1 + SMALL_RISE / 100) + handling < setup.remedies.backup_price * energy;
  };
  const wanted = backup > 0 ? onSale(setup).filter(beatsBackup) : cleanFeedstocks(setup);
  const feedstocks = wanted.filter((at) => bought[at] >= offered[at] * (1 - 1e-6));
  const bill = remedyBill(setup, round);
  if (!bill || !feedstocks.length) return null;
  const text = `You would pay ${bill}. Try ${SMALL_RISE}\u00a0% more for ${names(setup, feedstocks)}.`;
  return { text, feedstocks, rise: SMALL_RISE };
}

function forSurplus(setup, { offered, bought, limits }) {
  const spare = [...offered.keys()].filter((at) => bought[at] < offered[at] / 2);
  // Losing the offers that help with a limit would make the round short, so they come down last.
  const binding = setup.limits.filter((_, at) => limits[at].shadow_price > 0);
  const helpful = [...cleanFeedstocks(setup), ...binding.flatMap((each) => helpWith(setup, each))];
  const others = spare.filter((at) => !helpful.includes(at));
  const feedstocks = others.length ? others : spare;
  if (setup.rising_prices || !feedstocks.length) return null;
  const text = `You bought under half of what was offered of ${names(setup, feedstocks)}. Try ${SMALL_RISE}\u00a0% less for ${feedstocks.length > 1 ? "those" : "that"}. Your best round so far still counts.`;
  return { text, feedstocks, rise: -SMALL_RISE };
}

/** The `text`, and the `feedstocks` whose prices should `rise` by a percentage; null for none. */
export function adviceAfter(setup, round) {
  if (round?.feasible) return forSurplus(setup, round) ?? forRemedies(setup, round);
  if (!round?.shortfall) return null;
  if (round.shortfall.remedy === "more-tons") return forEnergy(setup, round);
  if (round.shortfall.limit) return forLimit(setup, round);
  const text =
    "The offers would do, but they cost more than the scenario's penalties for going without. Try lower prices, or a scenario with higher penalties.";
  return { text, feedstocks: [], rise: 0 };
}
