// The map's SVG: a fixed ground, and the marks that change from round to round.
import { show, svg } from "./dom.js";
import { sum } from "./format.js";
import { zoneMarks } from "./map-zones.js";
import { colourOf, tint } from "./palette.js";

// Past this many suppliers there is no room for a pie and a route each.
const MAX_PIES = 150;
const MAX_NAMES = 12;
const IDLE_COUNTY = "#ebebe7";
const IDLE_POINT = "#dcded8";

function ground({ states, rings, ruler, refinery, height }) {
  return [
    states.map((d) => svg("path", { class: "state", d })),
    rings.map(({ radius, label }) => [
      svg("circle", { class: "ring", cx: refinery[0], cy: refinery[1], r: radius }),
      svg("text", { x: refinery[0], y: refinery[1] - radius - 8, "text-anchor": "middle" }, label),
    ]),
    ruler && [
      svg("path", { class: "ruler", d: `M30 ${height - 38}v8h${ruler.length}v-8` }),
      svg("text", { x: 38, y: height - 42 }, ruler.label),
    ],
  ];
}

function refineryMark([x, y]) {
  return svg(
    "g",
    { class: "refinery", style: { translate: `${x}px ${y}px` } },
    svg("circle", { r: 21 }),
    svg("path", { d: "M-11 9v-12l7 4v-4l7 4v-12h7v20z" }),
  );
}

function pie([x, y], radius, amounts) {
  const total = sum(amounts);
  const edge = (turn) => `${x + radius * Math.sin(turn)} ${y - radius * Math.cos(turn)}`;
  let from = 0;
  return amounts.map((amount, feedstock) => {
    if (amount <= 0) return null;
    const fill = colourOf(feedstock);
    if (amount > 0.999 * total) return svg("circle", { cx: x, cy: y, r: radius, fill });
    const [start, end] = [from, (from += (2 * Math.PI * amount) / total)];
    const arc = `A${radius} ${radius} 0 ${end - start > Math.PI ? 1 : 0} 1 ${edge(end)}`;
    return svg("path", { d: `M${x} ${y}L${edge(start)}${arc}Z`, fill });
  });
}

const largest = (amounts) => amounts.indexOf(Math.max(...amounts));

export function mapDrawing(layout, setup) {
  const { suppliers } = setup;
  const withPies = suppliers.length <= MAX_PIES;
  const idle = withPies || layout.kind === "counties" ? IDLE_COUNTY : IDLE_POINT;
  const room = Math.min(60, 290 / Math.sqrt(suppliers.length));
  const mostTons = suppliers.reduce((most, { tons }) => Math.max(most, tons), 0);
  const bodies = layout.centres.map(([cx, cy], supplier) => {
    const shared = { class: "supplier", "data-supplier": supplier, fill: idle };
    const d = layout.outlines[supplier];
    return d
      ? svg("path", { ...shared, d })
      : svg("circle", { ...shared, cx, cy, r: Math.max(2, room * 0.72) });
  });
  const names =
    suppliers.length <= MAX_NAMES &&
    suppliers.map(({ name }, at) => {
      const [x, y] = layout.centres[at];
      return svg("text", { class: "name", x, y: y + room * 0.72 + 28 }, name);
    });
  const zones = zoneMarks(setup, layout, Math.max(2, room * 0.72));
  const routes = svg("g", { class: "routes" });
  const pies = svg("g", { class: "pies" });
  const highlighted = svg("g", { class: "highlighted" });
  const chosen = svg("g", { class: "chosen" });
  const element = svg(
    "svg",
    {
      viewBox: `0 0 ${layout.width} ${layout.height}`,
      role: "img",
      class: withPies ? "few" : "many",
    },
    ground(layout),
    svg("g", {}, bodies),
    svg("g", { class: "zone-edges" }, zones.edges),
    highlighted,
    routes,
    chosen,
    pies,
    names,
    zones.names,
    layout.refinery && refineryMark(layout.refinery),
  );

  function fillOf({ offered, bought }) {
    if (sum(bought) > 0) return tint(colourOf(largest(bought)), withPies ? 0.36 : 1);
    return sum(offered) > 0 ? tint(colourOf(largest(offered)), withPies ? 0.16 : 0.28) : idle;
  }

  function drawSales(trades) {
    const sales = trades
      .map(({ bought }, supplier) => ({
        bought,
        centre: layout.centres[supplier],
        size: Math.sqrt(sum(bought) / mostTons),
      }))
      .filter(({ size }) => size > 0);
    const fullRadius = room * (layout.kind === "counties" ? 1.25 : 0.72);
    show(
      pies,
      sales.map(({ centre, size, bought }) => pie(centre, Math.max(4, fullRadius * size), bought)),
    );
    if (!layout.refinery) return;
    const [toX, toY] = layout.refinery;
    show(
      routes,
      sales.map(({ centre: [x, y], size }) => {
        const bend = `${(x + toX) / 2 + (toY - y) / 8} ${(y + toY) / 2 - (toX - x) / 8}`;
        return svg("path", {
          d: `M${x} ${y}Q${bend} ${toX} ${toY}`,
          "stroke-width": 0.6 + 5 * size,
        });
      }),
    );
  }

  /** `trades` has, for each supplier, the tons `offered` and `bought` by feedstock. */
  function paint(trades) {
    trades.forEach((trade, supplier) => {
      const fill = fillOf(trade);
      if (bodies[supplier].getAttribute("fill") !== fill)
        bodies[supplier].setAttribute("fill", fill);
    });
    if (withPies) drawSales(trades);
  }

  function copyOf(supplier) {
    const copy = bodies[supplier]?.cloneNode();
    for (const name of ["class", "data-supplier", "fill"]) copy?.removeAttribute(name);
    return copy;
  }

  const outline = (supplier) => show(chosen, copyOf(supplier));
  const highlight = (members) => show(highlighted, members?.map(copyOf));

  return { element, paint, outline, highlight, withPies, idle };
}
