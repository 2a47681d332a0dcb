// The two charts of one line. `current` gives its `line`, and the `doorPrice` and its `standing` in
// the `round` on screen.
import { chart, level, levels, steps, tip, xAxis, yAxis } from "./chart.js";
import { nextStep, printedPrice } from "./explain.js";
import { capital, compact, postedPrice, tons, whole } from "./format.js";
import { standingAt } from "./line-history.js";
import { colourOf, INK, MUTED, tint } from "./palette.js";
import { digestPrices } from "./posted-prices.js";
import { roundChart, roundSteps } from "./round-chart.js";

/** The supplier's own costs, with its price across them and the whole offer's profit shaded. */
export function curveChart({ rule }, signal, current) {
  const where =
    { 0: "at the door", 1: "at the farm gate" }[rule.freight_share] ?? "with its own haulage";
  return chart(`The supplier's cost ${where} by tons, with the ${rule.price_name}.`, signal, () => {
    const { line, doorPrice, standing } = current();
    if (!line?.brackets.length) return {};
    const colour = colourOf(line.feedstock);
    const costs = line.brackets.map((bracket) => bracket.break_even);
    const corners = [0, ...line.brackets.map((bracket) => bracket.tons)].map((from, at) => [
      from,
      costs[at] ?? costs.at(-1),
    ]);
    const offered = line.brackets.find((bracket) => bracket.tons >= standing.offered * (1 - 1e-6));
    const profit =
      standing.offered > 0
        ? [[{ coord: [0, offered.break_even] }, { coord: [standing.offered, doorPrice] }]]
        : [];
    // A step far above the curve would flatten it, and the words beside the chart name it anyway.
    const next = nextStep(line, doorPrice);
    const step = next?.door_price <= 2 * Math.max(doorPrice, ...costs) - costs[0] + 1 ? next : null;
    const marks = [
      level(
        doorPrice,
        `${capital(rule.price_name)} ${printedPrice(line, doorPrice)}`,
        INK,
        step ? "insideEndBottom" : "insideStartTop",
      ),
      step &&
        level(
          step.door_price,
          `Offers more at ${postedPrice(step.door_price)}`,
          MUTED,
          "insideStartTop",
        ),
    ];
    const shown = [doorPrice, step?.door_price ?? doorPrice, ...costs];
    const [low, high] = [Math.min(...shown), Math.max(...shown)];
    const room = Math.max(high - low, high * 0.05) * 0.12;
    return {
      xAxis: xAxis("Tons a year", { splitNumber: 4 }, { formatter: compact }),
      yAxis: yAxis(
        `$ a ton ${line.dock > 0 ? "with its dock" : where}`,
        { scale: true },
        { formatter: compact },
      ),
      series: [
        {
          ...steps(corners, colour, 0.2),

          markLine: levels(marks.filter(Boolean)),
          markArea: { silent: true, itemStyle: { color: colour, opacity: 0.2 }, data: profit },
        },
        // Unseen points keep the marked levels on the axis.
        {
          type: "scatter",
          symbolSize: 0,
          silent: true,
          data: [
            [0, low < 0 ? low - room : Math.max(0, low - room)],
            [0, high + room],
          ],
        },
      ],
    };
  });
}

export function historyChart(run, stage, current) {
  function options() {
    const { line } = current();
    if (!line) return { yAxis: {} };
    const colour = colourOf(line.feedstock);
    const rounds = [1, ...line.history.rounds, run.rounds.length];
    const points = (side) => {
      const amounts = line.history[side];
      const values = [standingAt(line.history, 1)[side], ...amounts, amounts.at(-1) ?? 0];
      return rounds.map((round, at) => [round, values[at]]);
    };
    const area = (side, color) => ({
      ...roundSteps(points(side), color, 0.1),
      areaStyle: { color, opacity: 0.6 },
    });
    return {
      yAxis: yAxis("Tons a year", { splitNumber: 2 }, { formatter: compact }),
      series: [area("offered", tint(colour, 0.28)), area("bought", colour)],
    };
  }

  function tipFor(number) {
    const { line, round, standing } = current();
    const { offered, bought } = number === round ? standing : standingAt(line.history, number);
    const prices = digestPrices(run.setup, run.rounds[number - 1]);
    return tip(`Round ${whole(number)}`, [
      ...(prices
        ? [[null, capital(run.setup.rule.price_name), printedPrice(line, prices[line.key])]]
        : []),
      [null, "Offered", offered == null ? "–" : tons(offered)],
      [null, "Sold", bought == null ? "–" : tons(bought)],
    ]);
  }

  return roundChart(run, stage, "Tons offered and sold by round.", options, tipFor);
}
