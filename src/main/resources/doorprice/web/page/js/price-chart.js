import { rem, tip, yAxis } from "./chart.js";
import { card, html, show } from "./dom.js";
import { capital, compact, postedPrice, spoken, whole } from "./format.js";
import { colourOf, dashOf } from "./palette.js";
import { onOneScale, roundChart, roundSteps, thinned } from "./round-chart.js";
import { showsZones, zoneSeries, zoneSeriesKey } from "./zone-price-series.js";
import { clipped, hasZones, priceRange, zoneLabel } from "./zones.js";

// Feedstocks whose prices are the same throughout take turns along one line, so that none is hidden.
function dashes(rounds, names, feedstock) {
  const twins = [...names.keys()].filter((other) =>
    rounds.every(({ prices }) => Math.abs(prices[other] - prices[feedstock]) < 0.005),
  );
  const dash = rem(0.5);
  return twins.length > 1
    ? { type: [dash, dash * (twins.length - 1)], dashOffset: dash * twins.indexOf(feedstock) }
    : { type: dashOf(feedstock) };
}

// Unseen points stretch the axis over the prices of the runs beside this one.
function scaleSeries(run, runs, chosen) {
  const alone = hasZones(run.setup) && chosen >= 0;
  const shown = (prices) => (alone ? [prices[chosen]] : prices);
  const posted = onOneScale(run, runs).flatMap((other) =>
    thinned(other).flatMap(({ prices, lowest_prices: lowest }) =>
      lowest ? [...shown(prices), ...shown(lowest)].filter(Boolean) : shown(prices),
    ),
  );
  const ends = posted.length
    ? [Math.min, Math.max].map((end) => posted.reduce((a, b) => end(a, b)))
    : [];
  return { type: "scatter", silent: true, symbolSize: 0, data: ends.map((end) => [1, end]) };
}

function feedstockSeries({ feedstocks: names }, rounds, chosen) {
  return names.map((name, feedstock) =>
    roundSteps(
      rounds.map(({ round, prices }) => [round, prices[feedstock]]),
      colourOf(feedstock),
      feedstock === chosen ? 0.2 : 0.14,
      feedstock === chosen
        ? {}
        : { ...dashes(rounds, names, feedstock), opacity: chosen < 0 ? 1 : 0.2 },
    ),
  );
}

function tipRows(setup, round, chosen) {
  const row = (feedstock, zone, value) => [
    colourOf(feedstock),
    spoken(setup.feedstocks[feedstock]) + zone,
    value,
  ];
  if (!showsZones(setup, chosen))
    return setup.feedstocks.map((name, feedstock) =>
      row(feedstock, "", priceRange(round, feedstock)),
    );
  return setup.keys
    .map(({ feedstock, zone }, key) =>
      row(
        feedstock,
        `, ${clipped(zoneLabel(setup, zone), 20)}`,
        postedPrice(round.key_prices[key], round.price_decimals),
      ),
    )
    .filter((unused, key) => chosen < 0 || setup.keys[key].feedstock === chosen);
}

export function priceChart(run, stage) {
  const { setup } = run;
  let chosen = -1;

  function options() {
    const series = (hasZones(setup) ? zoneSeries : feedstockSeries)(setup, thinned(run), chosen);
    return {
      yAxis: yAxis("$ a ton", { scale: true }, { formatter: compact }),
      series: [...series, scaleSeries(run, stage.player.runs, chosen)],
    };
  }

  const tipFor = (number) =>
    tip(`Round ${whole(number)}`, tipRows(setup, run.rounds[number - 1], chosen));
  const title = `${capital(setup.rule.price_name)}s`;
  const label = `${title} by round. The blend's table lists those of the current round.`;
  const plot = roundChart(run, stage, label, options, tipFor);
  const key = hasZones(setup) && html("p.key.dashes");

  function draw({ number, feedstock }) {
    chosen = feedstock;
    if (key) show(key, zoneSeriesKey(setup, chosen));
    plot.draw(number, feedstock);
  }

  return { element: card("prices", title, key, plot.element), draw };
}
