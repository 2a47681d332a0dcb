// The map's SVG: a fixed ground, and the marks that change from round to round.
import { buyerColour } from "./buyers.js";
import { smallText } from "./chart.js";
import { show, svg } from "./dom.js";
import { sum } from "./format.js";
import { canvasBodies, shapeOf, svgBodies } from "./map-bodies.js";
import { nameLayer } from "./map-names.js";
import { zoneMarks } from "./map-zones.js";
import { colourOf, FAINT, tint, TRACK } from "./palette.js";

// Past this many suppliers there is no room for a pie and a route each.
const MAX_PIES = 150;
const REFINERY_RADIUS = 21;

function ground({ rings, ruler, refinery, height }) {
  return [
    rings.map(({ radius }) =>
      svg("circle", { class: "ring", cx: refinery[0], cy: refinery[1], r: radius }),
    ),
    ruler && svg("path", { class: "ruler", d: `M30 ${height - 38}v8h${ruler.length}v-8` }),
  ];
}

/** The miles of the ruler, and of as many rings as there is room for at this size of font. */
function distances({ rings, ruler, refinery, height }, size) {
  const stride = Math.ceil((1.2 * size) / rings[0]?.radius);
  return [
    rings
      .filter((ring, at) => (rings.length - 1 - at) % stride === 0)
      .map(({ radius, label }) =>
        svg("text", { class: "on-ring", x: refinery[0], y: refinery[1] - radius }, label),
      ),
    ruler && svg("text", { x: 38, y: height - 46 }, ruler.label),
  ];
}

function refineryMark([x, y], colour, isOther) {
  return svg(
    "g",
    { class: isOther ? "refinery other" : "refinery", style: { translate: `${x}px ${y}px` } },
    svg("circle", { r: REFINERY_RADIUS, style: { fill: colour } }),
    svg("path", { d: "M-11 9v-12l7 4v-4l7 4v-12h7v20z" }),
  );
}

/** Among rivals each has its buyer's colour, and that whose run it is lies on top. */
function plantMarks({ refinery, others }, setup) {
  return [
    others?.map(({ name, at }) => refineryMark(at, buyerColour(setup, name), true)),
    refinery && refineryMark(refinery, setup.rivals ? buyerColour(setup, setup.rivals.buyer) : ""),
  ];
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
  const idle = withPies || layout.kind === "counties" ? FAINT : TRACK;
  const room = Math.min(60, 290 / Math.sqrt(suppliers.length));
  const pointRadius = Math.max(2, room * 0.72);
  const mostTons = suppliers.reduce((most, { tons }) => Math.max(most, tons), 0);
  const bodies = (withPies ? svgBodies : canvasBodies)(layout, pointRadius);
  const zones = zoneMarks(setup, layout, pointRadius);
  let zoneNames = [];
  const fullRadius = room * (layout.kind === "counties" ? 1.25 : 0.72);
  const sizeOf = (bought) => Math.sqrt(sum(bought) / mostTons);
  const radiusOf = (supplier, bought) =>
    layout.outlines[supplier]
      ? withPies
        ? Math.max(8, fullRadius * sizeOf(bought))
        : 2
      : pointRadius;
  const plants = [layout.refinery ?? [], ...(layout.others ?? []).map(({ at }) => at)].map(
    ([x, y]) => ({ x, y, across: REFINERY_RADIUS, down: REFINERY_RADIUS }),
  );
  const obstacles = (zoom) =>
    [...zoneNames, ...plants].map((box) => ({
      ...box,
      across: box.across / zoom,
      down: box.down / zoom,
    }));
  const names = nameLayer(setup, layout, radiusOf, obstacles);
  const routes = svg("g", { class: "routes" });
  const pies = svg("g", { class: "pies" });
  const highlighted = svg("g", { class: "highlighted" });
  const changed = svg("g", { class: "changed" });
  const chosen = svg("g", { class: "chosen" });
  const labels = svg("g", { class: "labels" });
  const element = svg(
    "svg",
    {
      viewBox: `0 0 ${layout.width} ${layout.height}`,
      role: "img",
    },
    bodies.states,
    ground(layout),
    svg("g", {}, bodies.shapes),
    svg("g", { class: "zone-edges" }, zones.edges),
    highlighted,
    changed,
    routes,
    chosen,
    pies,
    labels,
    plantMarks(layout, setup),
  );

  /** Words keep their size on screen, however large the map is drawn. */
  function fit(view) {
    bodies.fit(view);
    const size = smallText() / view.scale;
    labels.style.fontSize = `${size}px`;
    // They are placed for the whole map, so that they stay put as it is zoomed.
    zoneNames = zones.names(size * view.zoom);
    show(
      labels,
      distances(layout, size),
      zoneNames.map((name) => name.element),
    );
  }

  function fillOf({ offered, bought }, isBought) {
    if (sum(bought) > 0) return tint(colourOf(largest(bought)), withPies ? 0.36 : 1);
    // Before the purchase, offers are all that there is to see.
    const strength = isBought ? (withPies ? 0.16 : 0.28) : 0.36;
    return sum(offered) > 0 ? tint(colourOf(largest(offered)), strength) : idle;
  }

  const placed = (bySupplier) =>
    bySupplier
      .map((tons, supplier) => ({ tons, centre: layout.centres[supplier], size: sizeOf(tons) }))
      .filter(({ size }) => size > 0);

  function drawSales(trades, slices) {
    const sales = placed(trades.map(({ bought }) => bought));
    show(
      pies,
      (slices ? placed(slices) : sales).map(({ centre, size, tons }) =>
        pie(centre, Math.max(4, fullRadius * size), tons),
      ),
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

  /**
   * `trades` has, for each supplier, the tons `offered` and `bought` by feedstock. An overlay may give
   * other `colours` and `pies`, and the suppliers that are `marked`.
   */
  function paint(trades, isBought, { colours, pies: slices, marked }) {
    bodies.fill(colours ?? trades.map((trade) => fillOf(trade, isBought)));
    if (withPies) drawSales(trades, slices);
    show(changed, marked?.map(copyOf));
  }

  const copyOf = (supplier) => supplier >= 0 && shapeOf(layout, supplier, pointRadius);

  const outline = (supplier) => show(chosen, copyOf(supplier));
  const highlight = (members) => show(highlighted, members?.map(copyOf));

  return { element, bodies, fit, paint, outline, highlight, names, withPies, idle };
}
