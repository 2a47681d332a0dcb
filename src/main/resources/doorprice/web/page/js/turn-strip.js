import { buyerColour, buyerPhrase, buyerTitle, turnPhrase } from "./buyers.js";
import { rem, steps, tip } from "./chart.js";
import { table } from "./dom.js";
import { capital, dollars, orDash, percent, price, tons } from "./format.js";
import { DEFINITIONS } from "./shared.js";
import { stripChart, stripRow } from "./strip-parts.js";

const ofSeason = ({ turns }, { season }) => turns.filter((turn) => turn.season === season);
const takenIn = (campaign, setup) => ofSeason(campaign, setup).filter(({ turn }) => turn > 0);
const buyersIn = (turns) => [...new Set(turns.map(({ buyer }) => buyer))];

/** The bidding war: what each buyer's deal costs, which stands until its next. */
function chartOptions(campaign, setup) {
  const turns = takenIn(campaign, setup);
  const end = turns.length + 0.5;
  const series = buyersIn(turns).flatMap((name) => {
    const own = turns.filter(({ buyer, cost }) => buyer === name && cost != null);
    const points = own.map(({ turn, cost_per_mmbtu: cost }) => [turn, cost]);
    const colour = buyerColour(setup, name);
    const held = points.length ? [...points, [end, points.at(-1)[1]]] : [];
    const marks = { type: "scatter", zlevel: 0, data: points, itemStyle: { color: colour } };
    return [
      { ...steps(held, colour, 0.12), tooltip: { show: false } },
      { ...marks, symbolSize: rem(turns.length > 40 ? 0.3 : 0.55) },
    ];
  });
  function tooltip([{ axisValue }]) {
    const { turn, buyer, cost, bidding, regret_percent: regret } = turns[Math.floor(axisValue) - 1];
    return tip(`Turn ${turn}: ${buyerPhrase(setup, buyer)}`, [
      [null, "cost", orDash(cost, dollars)],
      [null, "mean netback", orDash(bidding?.netback, price)],
      [null, "regret", orDash(regret, percent)],
      ...Object.entries(bidding?.outbid_tons ?? {}).map(([loser, lost]) => [
        buyerColour(setup, loser),
        `outbids ${buyerPhrase(setup, loser)}`,
        tons(lost),
      ]),
    ]);
  }
  return stripChart(series, {
    count: turns.length,
    current: setup.turn,
    title: "The bidding war: cost an MMBtu, by turn",
    label: price,
    tooltip,
  });
}

function resultTable(campaign, setup) {
  const turns = ofSeason(campaign, setup);
  const results = campaign.results.filter(({ season }) => season === setup.season);
  const rows = buyersIn(turns).map((name) => {
    const final = turns.find(({ buyer, turn }) => buyer === name && turn === 0);
    const result = results.find(({ buyer }) => buyer === name);
    return stripRow(buyerColour(setup, name), buyerTitle(setup, name), [
      orDash(final?.cost, dollars),
      orDash(result?.cost_of_competition_percent, percent),
      orDash(result?.gain_from_deviating_percent ?? final?.regret_percent, percent),
    ]);
  });
  const state = results.length ? (results[0].settled ? "Settled" : "Not settled") : "";
  return table([state, "Final cost", "Cost of competition", "Gain from deviating"], rows);
}

/** What campaign-strip.js shows of buyers who take turns: the bidding war of the season on screen. */
export const turnStrip = ({ setup }) => ({
  noun: "turn",
  label: "The bidding war: the cost of each buyer's deal, turn by turn.",
  definitions: `${DEFINITIONS.competition} ${DEFINITIONS.netback}`,
  stopsOf: ({ turns, count, by_hand: byHand }) =>
    turns.map(({ run, season, turn, buyer, cost }) => {
      const when = count > 1 ? `season ${season}, ${turnPhrase(turn)}` : turnPhrase(turn);
      return {
        run,
        x: season === setup.season && turn > 0 ? turn : undefined,
        text: `${capital(when)}: ${buyerPhrase(setup, buyer)}`,
        waits: byHand && buyer === "refinery" && turn > 0 && cost == null,
      };
    }),
  chartOf: (campaign) => chartOptions(campaign, setup),
  tableOf: (campaign) => resultTable(campaign, setup),
});
