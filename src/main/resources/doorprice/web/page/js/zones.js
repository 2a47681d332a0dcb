// What zones and price keys are called. Zones and keys are positions in a run's setup.
import { postedPrice, spoken } from "./format.js";

export const hasZones = (setup) => setup.zones.length > 0;
export const pricedBySupplier = (setup) => setup.rule.zones === "supplier";

/** Shortens users' text where it cannot wrap. */
export function clipped(text, length) {
  const letters = [...text];
  return letters.length > length ? `${letters.slice(0, length - 1).join("")}…` : text;
}

const supplierNames = new WeakMap();

function supplierOfZone(setup, zone) {
  if (!supplierNames.has(setup))
    supplierNames.set(setup, new Map(setup.suppliers.map((one) => [one.zone, one.name])));
  return supplierNames.get(setup).get(zone);
}

/** A zone as a heading: a ring's miles, a supplier's name, or the user's own name for it. */
export function zoneLabel(setup, zone) {
  const edges = setup.rule.ring_edges;
  if (!edges.length)
    return pricedBySupplier(setup) ? supplierOfZone(setup, zone) : setup.zones[zone];
  return zone === edges.length
    ? `over ${edges.at(-1)} mi`
    : `${edges[zone - 1] ?? 0}–${edges[zone]} mi`;
}

/** A zone within a sentence. A ring is called a zone too, as in the policies' reasons. */
export function zonePhrase(setup, zone) {
  const label = zoneLabel(setup, zone);
  if (setup.rule.ring_edges.length) return `zone ${setup.zones[zone]} (${label})`;
  return pricedBySupplier(setup) ? label : `zone ${label}`;
}

/** What a price is for, as in "pine in zone 1 (0–40 mi)". */
export function keyPhrase(setup, key) {
  const { feedstock, zone } = setup.keys[key];
  const name = spoken(setup.feedstocks[feedstock]);
  if (zone < 0) return name;
  return `${name} ${pricedBySupplier(setup) ? "from" : "in"} ${clipped(zonePhrase(setup, zone), 40)}`;
}

/** For each feedstock, its keys in the order of their zones. */
export function keysByFeedstock({ feedstocks, keys }) {
  const grouped = feedstocks.map(() => []);
  keys.forEach(({ feedstock }, key) => grouped[feedstock].push(key));
  return grouped;
}

/** A feedstock's price in a round or at the equilibrium; a range if its zones' prices differ. */
export function priceRange({ prices, lowest_prices: lowest, price_decimals: digits }, feedstock) {
  const [low, high] = [lowest ?? prices, prices].map((end) => postedPrice(end[feedstock], digits));
  return low === high ? high : `${low}–${high.slice(1)}`;
}
