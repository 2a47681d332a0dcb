// What tells one scenario or run in a list from those that are like it.

export const DEMAND = "refinery.energy-mmbtu";
// Every list gives these, and the payment rule, in words of its own.
const SHOWN = ["note", DEMAND, "suppliers.strategy"];

/** As "key = value", the row's settings that its peers do not all share, but for those `shown`. */
export function ownSettings({ settings }, peers, shown = []) {
  return Object.entries(settings)
    .filter(([key]) => ![...SHOWN, ...shown].includes(key) && !key.startsWith("pricing."))
    .filter(([key, value]) => peers.some((peer) => peer.settings[key] !== value))
    .map(([key, value]) => `${key}\u00a0=\u00a0${value}`);
}

export const namesakes = (row, scenarios) =>
  scenarios.filter(({ scenario }) => scenario === row.scenario);

/** A scenario's name, and where it comes from if another has that name too. */
export function scenarioLabel(row, scenarios) {
  const alike = namesakes(row, scenarios);
  if (alike.length < 2) return row.scenario;
  if (!row.given) return `${row.scenario}, bundled`;
  const given = alike.filter((each) => each.given);
  const place = given.length < 2 ? "" : given[0] === row ? " first" : " second";
  return `${row.scenario}, as given${place}`;
}
