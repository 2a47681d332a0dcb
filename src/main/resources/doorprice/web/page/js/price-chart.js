import { rem, tip, yAxis } from "./chart.js";
import { card } from "./dom.js";
import { compact, price, spoken, whole } from "./format.js";
import { colourOf, dashOf } from "./palette.js";
import { onOneScale, roundChart, roundSteps, thinned } from "./round-chart.js";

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
function scaleSeries(run, runs) {
  const posted = onOneScale(run, runs).flatMap((other) =>
    thinned(other).flatMap(({ prices }) => prices),
  );
  const ends = posted.length
    ? [Math.min, Math.max].map((end) => posted.reduce((a, b) => end(a, b)))
    : [];
  return { type: "scatter", silent: true, symbolSize: 0, data: ends.map((end) => [1, end]) };
}

export function priceChart(run, stage) {
  const names = run.setup.feedstocks;
  let chosen = -1;

  function options() {
    const rounds = thinned(run);
    const series = names.map((name, feedstock) =>
      roundSteps(
        rounds.map(({ round, prices }) => [round, prices[feedstock]]),
        colourOf(feedstock),
        feedstock === chosen ? 0.2 : 0.14,
        feedstock === chosen
          ? {}
          : { ...dashes(rounds, names, feedstock), opacity: chosen < 0 ? 1 : 0.2 },
      ),
    );
    return {
      yAxis: yAxis("$ a ton", { scale: true }, { formatter: compact }),
      series: [...series, scaleSeries(run, stage.player.runs)],
    };
  }

  const tipFor = (number) =>
    tip(
      `Round ${whole(number)}`,
      run.rounds[number - 1].prices.map((posted, feedstock) => [
        colourOf(feedstock),
        spoken(names[feedstock]),
        price(posted),
      ]),
    );
  const label = "Door prices by round. The blend's table lists those of the current round.";
  const plot = roundChart(run, stage, label, options, tipFor);

  function draw({ number, feedstock }) {
    chosen = feedstock;
    plot.draw(number, feedstock);
  }

  return { element: card("prices", "Door prices", plot.element), draw };
}
