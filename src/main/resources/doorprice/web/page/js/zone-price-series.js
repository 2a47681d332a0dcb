// Prices by round under zones. A line for each price is drawn only while there are few of them;
// otherwise a feedstock is a band from its lowest price to its highest.
import { rem } from "./chart.js";
import { html, svg } from "./dom.js";
import { colourOf } from "./palette.js";
import { roundSteps } from "./round-chart.js";
import { keysByFeedstock, zoneLabel } from "./zones.js";

const MAX_LINES = 8;
// In rem, one for each of a few zones.
const DASHES = [[], [0.5, 0.25], [0.14, 0.2], [0.7, 0.2, 0.14, 0.2], [1.1, 0.4]];

/** Whether zones have lines of their own, when this feedstock (or -1 for none) is chosen. */
export const showsZones = (setup, chosen) =>
  setup.few_zones && (chosen >= 0 || setup.keys.length <= MAX_LINES);

// A price of 0 is no price, and would only stretch the axis.
const byRound = (rounds, read) => rounds.map((round) => [round.round, read(round) || null]);

function band(rounds, feedstock) {
  const colour = colourOf(feedstock);
  const edge = (side, width) =>
    roundSteps(
      byRound(rounds, (round) => round[side][feedstock]),
      colour,
      width,
    );
  const edges = [edge("prices", 0.14), edge("lowest_prices", 0.05)];
  const outline = [...edges[0].data, ...[...edges[1].data].reverse()];
  const fill = {
    type: "custom",
    silent: true,
    clip: true,
    data: outline.filter(([, price]) => price != null).slice(0, 1),
    renderItem: (item, { coord }) => ({
      type: "polygon",
      shape: { points: outline.map(([round, price]) => coord([round, price ?? 0])) },
      style: { fill: colour, opacity: 0.09 },
    }),
  };
  return [fill, ...edges];
}

function zoneLine(setup, rounds, key) {
  const { feedstock, zone } = setup.keys[key];
  const type = zone === 0 ? "solid" : DASHES[zone].map((length) => rem(length));
  const points = byRound(rounds, (round) => round.key_prices[key]);
  return roundSteps(points, colourOf(feedstock), 0.14, { type });
}

/** A chosen feedstock is drawn alone, as its zones' prices differ far less than feedstocks' do. */
export function zoneSeries(setup, rounds, chosen) {
  return keysByFeedstock(setup).flatMap((keys, feedstock) => {
    if (chosen >= 0 && feedstock !== chosen) return [];
    return showsZones(setup, chosen)
      ? keys.map((key) => zoneLine(setup, rounds, key))
      : band(rounds, feedstock);
  });
}

/** What the lines mean. */
export function zoneSeriesKey(setup, chosen) {
  if (!showsZones(setup, chosen)) return "Bands: lowest to highest price.";
  return setup.zones.map((name, zone) => {
    const dashes = DASHES[zone].map((length) => 10 * length).join(" ");
    const line = svg("path", { d: "M0 3h18", "stroke-dasharray": dashes || null });
    const label = zoneLabel(setup, zone);
    return html("span", { title: label }, svg("svg", { viewBox: "0 0 18 6" }, line), label);
  });
}
