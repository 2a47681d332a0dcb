// What all charts share: ECharts set-up, axes and tooltips.
import { html, swatch } from "./dom.js";
import { CARD, INK, MUTED, RULE } from "./palette.js";

/** Pixels in a rem; the page's type grows with the screen, and charts grow with it. */
export const rem = (count = 1) =>
  count * parseFloat(getComputedStyle(document.documentElement).fontSize);

/** The pixels of --text-small. */
export const smallText = () => Math.max(12, rem(0.8));

function axis(name, options, label = {}) {
  // Left to itself, ECharts takes a line's height from a Chinese letter, which may be missing.
  const text = { color: MUTED, fontSize: smallText(), lineHeight: 1.2 * smallText() };
  return {
    type: "value",
    name,
    nameLocation: "middle",
    nameTextStyle: text,
    axisLabel: { ...text, hideOverlap: true, ...label },
    axisLine: { show: false },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: RULE } },
    ...options,
  };
}

export const xAxis = (name, options, label) =>
  axis(name, { nameGap: 1.8 * smallText(), splitLine: { show: false }, ...options }, label);

/** Its name stands above the plot, where no tick can reach it however long that is. */
export function yAxis(name, options, label) {
  const placed = axis(
    name,
    { nameLocation: "end", nameGap: 0.4 * smallText(), splitNumber: 4, ...options },
    label,
  );
  return { ...placed, nameTextStyle: { ...placed.nameTextStyle, align: "left" } };
}

/** The margins about a plot and its ticks. The veil in cards.css keeps to the same. */
function grid({ xAxis, series }) {
  const em = smallText();
  const bottom = xAxis?.name ? 1.4 * em : 0;
  // With nothing to draw there are no ticks at the left, under which the first label could reach.
  const hasTicks = series?.some(({ data }) => data.some(([, value]) => value != null));
  const left = (hasTicks ? 0.5 : 2) * em;
  return { containLabel: true, left, right: 1.4 * em, top: 1.6 * em, bottom };
}

/** A tooltip's content. It is built of elements, since ECharts would read a string as HTML. */
export function tip(title, rows) {
  const lines = rows.map(([colour, label, value]) =>
    html("p", {}, colour && swatch(colour), html("span", {}, label), html("b", {}, value)),
  );
  return html("div.tip", {}, html("strong", {}, title), lines);
}

export function polyline(data, colour, width, style = {}) {
  return {
    type: "line",
    // Without it, ECharts 5.3 warns whenever a point is hovered.
    zlevel: 0,
    data,
    silent: true,
    showSymbol: false,
    symbol: "circle",
    itemStyle: { color: colour },
    lineStyle: { color: colour, width: rem(width), ...style },
  };
}

/** A line that holds each value until the next. ECharts's own steps slant where they are small. */
export function steps(points, ...style) {
  const corners = points.flatMap(([x, y], at) =>
    at > 0 && points[at - 1][1] !== y
      ? [
          [x, points[at - 1][1]],
          [x, y],
        ]
      : [[x, y]],
  );
  return polyline(corners, ...style);
}

/** A labelled horizontal line, for a series' `markLine`. */
export function level(value, label, colour, position) {
  return {
    yAxis: value,
    lineStyle: { color: colour, width: rem(0.1), type: [rem(0.35), rem(0.2)] },
    label: {
      formatter: () => label,
      position,
      color: colour,
      fontSize: smallText(),
      fontWeight: 600,
      textBorderColor: CARD,
      textBorderWidth: 3,
    },
  };
}

export const levels = (data) => ({ silent: true, symbol: "none", precision: 10, data });

/** A chart that fits its element. `options` is asked whenever it is drawn or resized. */
export function chart(label, signal, options, afterDraw = () => {}) {
  const element = html("div.canvas", { role: "img", "aria-label": label });
  let instance = null;

  function draw() {
    if (signal.aborted || !element.clientWidth || !element.clientHeight) return;
    instance ??= echarts.init(element);
    const own = options();
    const base = {
      animation: false,
      textStyle: { fontFamily: "Inter, system-ui, sans-serif", color: INK },
      grid: grid(own),
    };
    instance.setOption({ ...base, ...own }, true);
    afterDraw(instance);
  }

  const observer = new ResizeObserver(() => {
    if (element.clientWidth) instance?.resize();
    draw();
  });
  observer.observe(element);
  signal.addEventListener("abort", () => {
    observer.disconnect();
    instance?.dispose();
  });
  return { element, draw };
}
