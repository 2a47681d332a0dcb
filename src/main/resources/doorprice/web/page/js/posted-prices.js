import { latest } from "./latest.js";
import { hasZones } from "./zones.js";

/** A round's prices by key, if its digest has them all. */
export const digestPrices = (setup, round) => (hasZones(setup) ? round?.key_prices : round?.prices);

/**
 * Returns a function that gives, for a round, `prices` by key and the `number` of the round that
 * they are from. With many zones they are fetched, so they are an earlier answer's until
 * `onArrival` is called.
 */
export function postedPrices(run, signal, onArrival) {
  const { setup } = run;
  if (!hasZones(setup) || setup.few_zones)
    return (number) => ({ number, prices: digestPrices(setup, run.rounds[number - 1]) ?? [] });
  let posted = { number: 0, prices: [] };
  const fetchPrices = latest(
    (number) => run.source.prices(run.id, number),
    (answer) => {
      posted = answer;
      onArrival();
    },
    signal,
  );
  return (number) => {
    if (number > 0) fetchPrices(number);
    return posted;
  };
}
