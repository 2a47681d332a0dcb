// A round is played in three phases. A `progress` is the share of a phase that has passed.

export const [PRICES, OFFERS, PURCHASE] = [0, 1, 2];
export const PHASE_NAMES = ["Prices go out", "Offers come back", "The refinery buys"];
export const PHASES = PHASE_NAMES.length;

/** The share of a phase for which a message is on its way. The rest is time to read. */
export const TRAVEL = 0.4;
const LAST_ARRIVAL = 0.9;

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
export const mayMove = () => !reducedMotion.matches;

/** The hours for which a round was open. */
export const hoursOpen = ({ messages }) => messages.closed_hours - messages.posted_hours;

/** The progress of the offers' phase at which a reply with this delay arrives. */
export function arrival(round, delay) {
  const share = delay > 0 ? Math.min(1, delay / hoursOpen(round)) : 0;
  return TRAVEL + share * (LAST_ARRIVAL - TRAVEL);
}

/** The hours since the prices went out, at this progress of the offers' phase. */
export function hoursAt(round, progress) {
  const share = (progress - TRAVEL) / (LAST_ARRIVAL - TRAVEL);
  return Math.min(1, Math.max(0, share)) * hoursOpen(round);
}
