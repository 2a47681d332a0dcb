// The names of the suppliers that matter in a round, as many as fit without touching. They have an
// SVG of their own, to lie above the messages.
import { smallText } from "./chart.js";
import { show, svg } from "./dom.js";
import { sum } from "./format.js";
import { clipped } from "./zones.js";

// Up to this many suppliers are all named. Otherwise it is the most names shown at once.
const MAX_NAMES = 12;
const CANDIDATES = 60;
// The share of the map's width that one name may take.
const WIDEST_NAME = 0.8;
// In rem.
const WIDTH_PER_NAME = 2.4;
// As shares of the font's size.
const HALF_LETTER = 0.3;
const HALF_LINE = 0.62;
const OUTLINE = 0.1;
// Where a name may stand beside its mark, as steps across and down. An idle one tries only two.
const SIDES = [
  ...[1, -1].map((step) => [0, step]),
  ...[1, -1].map((step) => [step, 0]),
  ...[0.7, -0.7].flatMap((down) => [0.7, -0.7].map((across) => [across, down])),
  [0, 0],
];

const pen = new OffscreenCanvas(1, 1).getContext("2d");

/** Half a name's width in bold, with its outline, as a share of the font's size. */
function halfWidth(text) {
  pen.font = "760 100px Inter, system-ui, sans-serif";
  return pen.measureText(text).width / 200 + OUTLINE;
}

const within = (low, high, value) => Math.min(high, Math.max(low, value));

const overlap = (one, other) =>
  Math.abs(one.x - other.x) < one.across + other.across &&
  Math.abs(one.y - other.y) < one.down + other.down;

/** `radiusOf` gives the size of a supplier's mark, and `obstacles` the boxes to keep clear of. */
export function nameLayer({ suppliers }, layout, radiusOf, obstacles) {
  const element = svg("svg", { class: "names", "aria-hidden": "true" });
  const namesAll = suppliers.length <= MAX_NAMES;

  function largestFirst(trades, isSeen) {
    return trades
      .map(({ offered, bought }, supplier) => ({
        supplier,
        sold: sum(bought),
        offered: sum(offered),
        miles: suppliers[supplier].miles,
      }))
      .filter(({ supplier }) => isSeen(supplier))
      .sort(
        (one, other) =>
          other.sold - one.sold || other.offered - one.offered || one.miles - other.miles,
      )
      .slice(0, CANDIDATES)
      .map(({ supplier }) => supplier);
  }

  /** Names and marks all in `first`, then those that sell most, offer most or are nearest. */
  function draw(view, trades, first, hasPies) {
    const radius = (supplier) => radiusOf(supplier, hasPies ? trades[supplier].bought : []);
    const size = smallText() / view.scale;
    const [left, top] = [-view.left / view.scale, -view.top / view.scale];
    const [right, bottom] = [left + view.width / view.scale, top + view.height / view.scale];
    const isSeen = (supplier) => {
      const [x, y] = layout.centres[supplier];
      return x > left && x < right && y > top && y < bottom;
    };
    const wanted = [...new Set([...first.filter(isSeen), ...largestFirst(trades, isSeen)])];
    const marks = wanted.slice(0, MAX_NAMES).map((supplier) => {
      const [x, y] = layout.centres[supplier];
      const half = 0.7 * radius(supplier);
      return { x, y, across: half, down: half };
    });
    const taken = [...obstacles(view.zoom), ...marks];
    const most = namesAll
      ? MAX_NAMES
      : Math.min(MAX_NAMES, view.width / (WIDTH_PER_NAME * view.rem));
    const letters = Math.floor((WIDEST_NAME * (right - left)) / (2 * HALF_LETTER * size));
    const names = [];
    const boxes = [];
    for (const supplier of wanted) {
      const isFirst = first.includes(supplier);
      const isIdle = !namesAll && sum(trades[supplier].offered) === 0;
      if (!isFirst && names.length >= (isIdle ? most / 2 : most)) break;
      const text = clipped(suppliers[supplier].name, letters);
      const [across, down] = [halfWidth(text) * size, HALF_LINE * size];
      const [centreX, centreY] = layout.centres[supplier];
      const isNeeded = isFirst || namesAll;
      const sides = isIdle && !isNeeded ? SIDES.slice(0, 2) : SIDES;
      const places = sides.map(([sideways, below]) => {
        const x = centreX + sideways * (radius(supplier) + across);
        const y = centreY + below * (radius(supplier) + down);
        return {
          x: within(left + across, right - across, x),
          y: within(top + down, bottom - down, y),
          across,
          down,
        };
      });
      const clearOf = (others) => places.find((box) => !others.some((one) => overlap(box, one)));
      const box = clearOf([...taken, ...boxes]) ?? (isNeeded && (clearOf(boxes) ?? places[0]));
      if (!box) continue;
      boxes.push(box);
      names.push(svg("text", { class: isFirst ? "name news" : "name", x: box.x, y: box.y }, text));
    }
    element.setAttribute("viewBox", [left, top, right - left, bottom - top].join(" "));
    element.style.fontSize = `${size}px`;
    show(element, names);
  }

  return { element, draw };
}
