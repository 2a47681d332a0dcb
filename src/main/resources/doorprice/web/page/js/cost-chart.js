import { level, levels, polyline, rem, smallText, steps, tip, yAxis } from "./chart.js";
import { card, html, swatch } from "./dom.js";
import { compact, dollars, whole } from "./format.js";
import { CENTRAL, EQUILIBRIUM, GOLD, INK, MUTED, SHORT, tint } from "./palette.js";
import { ABOVE_VEIL, onOneScale, roundChart, thinned } from "./round-chart.js";

function shortStretches(rounds) {
  const stretches = [];
  rounds.forEach(({ round, feasible }, index) => {
    if (feasible) return;

    if (rounds[index - 1]?.feasible === false) stretches.at(-1)[1].xAxis = round;
    else stretches.push([{ xAxis: rounds[index - 1]?.round ?? 0 }, { xAxis: round }]);
  });
  return stretches;
}

function costsOnScale(run, runs) {
  return onOneScale(run, runs)
    .flatMap((other) => [
      other.progress.central?.cost,
      other.progress.equilibrium?.cost,
      ...thinned(other).map((round) => (round.feasible ? round.cost : null)),
    ])
    .filter((cost) => cost != null);
}

export function costChart(run, stage) {
  const eachRoundColour = tint(MUTED, 0.65);

  function options() {
    const { central, equilibrium, deal } = run.progress;
    const rounds = thinned(run);
    const eachRound = rounds.map(({ round, feasible, cost }) => [round, feasible ? cost : null]);
    const bests = rounds.map(({ round }) => [round, run.bestBy(round)?.cost ?? null]);
    const costs = costsOnScale(run, stage.player.runs);
    const [low, high] = [Math.min(...costs), Math.max(...costs)];
    const room = Math.max(high - low, high * 0.002) * 0.12;
    const ends = costs.length
      ? [low < 0 ? low - room : Math.max(0, low - room), high + room / 2]
      : [];
    // The equilibrium's label keeps clear of the deal's mark and of the axis's name.
    const along = deal?.round < stage.player.last / 2 ? "End" : "Start";
    const side = equilibrium?.cost > (low + high) / 2 ? "Bottom" : "Top";
    const marks = [
      equilibrium?.cost != null &&
        level(
          equilibrium.cost,
          equilibrium.status === "optimal" ? "Equilibrium" : "Cheapest prices found",
          EQUILIBRIUM,
          `inside${along}${side}`,
        ),
      central?.cost != null && level(central.cost, "Central plan", CENTRAL, "insideEndBottom"),
    ];
    const dot = { type: "scatter", silent: true, z: 6, symbol: "diamond", symbolSize: rem(0.95) };
    const empty = {
      text: "No feasible round",
      zlevel: ABOVE_VEIL,
      left: "center",
      top: "40%",
      padding: [0, 0, 0, rem(3)],
    };
    return {
      title: {
        ...empty,
        show: !costs.length,
        textStyle: { color: MUTED, fontSize: smallText(), fontWeight: 400 },
      },
      markLine: { zlevel: ABOVE_VEIL },
      yAxis: yAxis("$ a year", { scale: true }, { formatter: compact }),
      series: [
        {
          ...polyline(eachRound, eachRoundColour, 0.09),
          showSymbol: rounds.length <= 60,
          markArea: {
            silent: true,
            itemStyle: { color: tint(SHORT, 0.1), opacity: 0.7 },
            data: shortStretches(rounds),
          },
        },
        { ...steps(bests, INK, 0.16), markLine: levels(marks.filter(Boolean)) },
        {
          ...dot,
          data: deal ? [[deal.round, deal.cost]] : [],
          itemStyle: { color: GOLD, borderColor: INK, opacity: 1 },
        },
        // Unseen points stretch the axis over the marked levels and leave its ticks round.
        { ...dot, symbolSize: 0, data: ends.map((cost) => [1, cost]) },
      ],
    };
  }

  function tipFor(number) {
    const { feasible, cost } = run.rounds[number - 1];
    const best = run.bestBy(number);
    return tip(`Round ${whole(number)}`, [
      [eachRoundColour, "Cost", feasible ? dollars(cost) : "short"],
      [INK, "Best so far", best ? dollars(best.cost) : "none"],
    ]);
  }

  const label = "The refinery's cost by round, against the equilibrium and the central plan.";
  const plot = roundChart(run, stage, label, options, tipFor);
  const key = html(
    "span.key",
    {},
    html("span", {}, swatch(eachRoundColour), "round"),
    html("span", {}, swatch(INK), "best"),
    html("span", {}, swatch(tint(SHORT, 0.2)), "short"),
  );
  const versions = () => stage.player.runs.map(({ progress }) => progress.state).join();
  return {
    element: card("cost", ["Cost", key], plot.element),
    draw: ({ settled }) => plot.draw(settled, versions()),
  };
}
