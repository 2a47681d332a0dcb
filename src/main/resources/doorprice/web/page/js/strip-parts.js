// What the strips of seasons and of turns have in common.
import { rem, xAxis, yAxis } from "./chart.js";
import { html, swatch } from "./dom.js";
import { whole } from "./format.js";
import { CARD, GOLD, RULE, tint } from "./palette.js";

/** A chart over the numbers 1 to `count`, with a band on `current` if that is one of them. */
export function stripChart(series, { count, current, title = "", label, tooltip }) {
  if (current > 0 && series.length)
    series[0].markArea = {
      silent: true,
      itemStyle: { color: tint(GOLD, 0.45), opacity: 0.7 },
      data: [[{ xAxis: current - 0.5 }, { xAxis: current + 0.5 }]],
    };
  const top = rem(title ? 1.4 : 0.5);
  return {
    xAxis: xAxis(
      "",
      { min: 0.5, max: count + 0.5, minInterval: 1, splitNumber: 20 },
      { formatter: (number) => (Number.isInteger(number) ? whole(number) : "") },
    ),
    yAxis: yAxis(title, { scale: true, splitNumber: 2 }, { formatter: label }),
    grid: { containLabel: true, left: rem(0.3), right: rem(0.3), top, bottom: 0 },
    tooltip: { trigger: "axis", backgroundColor: CARD, borderColor: RULE, formatter: tooltip },
    series,
  };
}

/** A row of the table beside the chart, which is the key to one of its colours. */
export const stripRow = (colour, name, cells) =>
  html(
    "tr",
    {},
    html("th", { scope: "row" }, swatch(colour), name),
    cells.map((cell) => html("td", {}, cell)),
  );
