import { polyline, rem, tip } from "./chart.js";
import { table } from "./dom.js";
import { compact, dollars, orDash, percent, whole } from "./format.js";
import { CENTRAL, EQUILIBRIUM, INK, SHORT } from "./palette.js";
import { DEFINITIONS } from "./shared.js";
import { stripChart, stripRow } from "./strip-parts.js";

/** Each way of buying, with its cost in each season as far as that is known. */
function waysOf({ seasons, fixed, fixed_proved: proved, normal_year: normalYear }) {
  return [
    { name: "Negotiated", colour: INK, costs: seasons.map((season) => season.negotiated) },
    { name: "Foresight", colour: EQUILIBRIUM, costs: seasons.map((season) => season.foresight) },
    {
      name: proved || !fixed.length ? "Best fixed prices" : "Cheapest fixed prices found",
      colour: CENTRAL,
      costs: fixed,
    },
    { name: "Normal year's prices", colour: SHORT, costs: normalYear },
  ];
}

function costTable(campaign, number) {
  const base = campaign.seasons[number - 1]?.foresight?.cost;
  const rows = waysOf(campaign).map(({ name, colour, costs }) => {
    const season = costs[number - 1];
    return stripRow(colour, name, [
      orDash(season, ({ cost }) => dollars(cost)),
      orDash(base > 0 ? season : null, ({ cost }) => percent(100 * (cost / base - 1))),
      orDash(season, (each) => whole(each.backup_mmbtu)),
    ]);
  });
  return table(["", "Cost", "Above foresight", "Backup, MMBtu"], rows);
}

function chartOptions(campaign, number) {
  const ways = waysOf(campaign);
  const series = ways.map(({ colour, costs }, at) => ({
    ...polyline(
      costs.map((season, before) => [before + 1, season?.cost ?? null]),
      colour,
      at === 0 ? 0.16 : 0.1,
    ),
    z: ways.length - at + 2,
    showSymbol: campaign.count <= 60,
    symbolSize: rem(at === 0 ? 0.45 : 0.3),
  }));
  function tooltip([{ axisValue: season }]) {
    const harvest = campaign.seasons[season - 1]?.harvest;
    return tip(
      `Season ${season}${harvest == null ? "" : `, harvest ${whole(100 * harvest)} %`}`,
      ways.map(({ name, colour, costs }) => [
        colour,
        name,
        orDash(costs[season - 1], ({ cost }) => dollars(cost)),
      ]),
    );
  }
  const label = (cost) => `$${compact(cost)}`;
  return stripChart(series, { count: campaign.count, current: number, label, tooltip });
}

/** What campaign-strip.js shows of one buyer's seasons: each one's cost against the yardsticks. */
export const seasonStrip = ({ setup: { season: number } }) => ({
  noun: "season",
  label: "The cost of each season, against foresight and two fixed lists of prices.",
  definitions: DEFINITIONS.yardsticks,
  stopsOf: ({ seasons, count }) =>
    seasons.map(({ run, harvest }, before) => ({
      run,
      x: before + 1,
      text: `Season ${before + 1} of ${count}: ${whole(100 * harvest)} % of a normal harvest`,
    })),
  chartOf: (campaign) => chartOptions(campaign, number),
  tableOf: (campaign) => costTable(campaign, number),
});
