// Messages on their way across the map. They are drawn on a canvas of their own, so that a frame
// does not repaint thousands of counties.
import { html } from "./dom.js";
import { sum } from "./format.js";
import { onCanvas } from "./map-zoom.js";
import { CARD, colourOf, GOLD, INK, MUTED, SHORT } from "./palette.js";
import { arrival, hoursOpen, mayMove, OFFERS, PRICES, TRAVEL } from "./phases.js";
import { isMissed, mainFeedstock } from "./replies.js";

// Past this many, an even choice of the marks stands for them all.
const MAX_MARKS = 1200;
// Up to this many are round, with an edge. More are plain squares, which are far quicker to draw.
const MAX_ROUND_MARKS = 150;
const ROUTINE_SIZE = 0.5;

const eased = (share) => share * share * (3 - 2 * share);

function thinned(marks) {
  const stride = Math.ceil(marks.length / MAX_MARKS);
  return marks.filter((mark, at) => at % stride === 0);
}

/** A mark has a `supplier`, a `colour`, a `size`, and the progress at which it `arrives`. */
function replyMark(round, reply) {
  const { supplier, kind, delay, tons } = reply;
  const isLate = kind === "arrives-late";
  const isNews = !isLate || tons > 0;
  return {
    supplier,
    colour: isMissed(kind) ? SHORT : colourOf(mainFeedstock(reply) ?? 0),
    size: isNews ? 1 : ROUTINE_SIZE,
    arrives: arrival(round, delay),
    isNews,
    isLate,
    isSilent: isMissed(kind) && !isLate,
  };
}

function replyMarks(round, replies, trades) {
  const standing = [...trades.keys()].filter((supplier) => sum(trades[supplier].offered) > 0);
  const changed = new Set(replies.map(({ supplier }) => supplier));
  // The log does not time a reply that repeats the last, so it is shown only if no time passes.
  const repeats = hoursOpen(round) > 0 ? [] : standing.filter((supplier) => !changed.has(supplier));
  return [
    ...thinned(repeats).map((supplier) => ({
      supplier,
      colour: MUTED,
      size: ROUTINE_SIZE,
      arrives: TRAVEL,
    })),
    ...thinned(replies).map((reply) => replyMark(round, reply)),
  ];
}

export function messageLayer(layout) {
  const element = html("canvas.messages", { "aria-hidden": "true" });
  const pen = element.getContext("2d");
  const few = layout.centres.length <= MAX_ROUND_MARKS;
  const refinery = layout.refinery ?? [layout.width / 2, layout.height / 2];
  const everyone = thinned([...layout.centres.keys()]);
  let scene = { phase: null, marks: [] };
  let progress = 1;
  let view = null;
  let isBlank = true;

  const onScreen = ([x, y]) => [view.left + x * view.scale, view.top + y * view.scale];

  /** The point that is this share of the way from a supplier to the refinery. */
  function along(supplier, share) {
    const [x, y] = layout.centres[supplier];
    return onScreen([x + share * (refinery[0] - x), y + share * (refinery[1] - y)]);
  }

  function circle([x, y], radius) {
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
  }

  function dot(place, colour, size, edge = CARD) {
    const radius = size * view.rem * (few ? 0.42 : 0.11);
    pen.fillStyle = colour;
    if (!few) return pen.fillRect(place[0] - radius, place[1] - radius, 2 * radius, 2 * radius);
    circle(place, radius);
    pen.fill();
    pen.strokeStyle = edge;
    pen.stroke();
  }

  function cross([x, y]) {
    const arm = view.rem * (few ? 0.4 : 0.15);
    pen.strokeStyle = SHORT;
    pen.beginPath();
    for (const side of [arm, -arm]) {
      pen.moveTo(x - arm, y - side);
      pen.lineTo(x + arm, y + side);
    }
    pen.stroke();
  }

  function trail(supplier, share, colour, dashed) {
    pen.strokeStyle = colour;
    pen.setLineDash(dashed ? [view.rem * 0.3, view.rem * 0.3] : []);
    pen.beginPath();
    pen.moveTo(...along(supplier, 0));
    pen.lineTo(...along(supplier, share));
    pen.stroke();
    pen.setLineDash([]);
  }

  function drawPrices() {
    const share = mayMove() ? eased(Math.min(1, progress / TRAVEL)) : 1;
    pen.lineWidth = view.rem * 0.07;
    for (const supplier of everyone) dot(along(supplier, 1 - share), few ? GOLD : INK, 0.7, INK);
  }

  function drawReplies() {
    pen.lineWidth = view.rem * (few ? 0.13 : 0.08);
    for (const { supplier, colour, size, arrives, isNews, isSilent, isLate } of scene.marks) {
      const share = progress >= arrives ? 1 : mayMove() ? 1 - (arrives - progress) / TRAVEL : 0;
      if (share <= 0) continue;
      if (isSilent) {
        if (share === 1) cross(along(supplier, 0));
        continue;
      }
      if (isNews && few) trail(supplier, eased(share), colour, isLate);
      if (share < 1) dot(along(supplier, eased(share)), colour, size);
      else if (isNews && few) dot(along(supplier, 0), colour, 0.6);
    }
  }

  function draw() {
    const hasMarks = scene.phase === PRICES || scene.phase === OFFERS;
    if (!view || (isBlank && !hasMarks)) return;
    pen.clearRect(0, 0, element.width, element.height);
    isBlank = !hasMarks;
    if (scene.phase === PRICES) drawPrices();
    else if (hasMarks) drawReplies();
  }

  /** `seen` is the part of the map on screen, as mapView gives it. */
  function fit(seen) {
    view = onCanvas(element, seen);
    draw();
  }

  /** `trades` are those at the end of the round, by supplier. */
  function setScene(phase, round, replies, trades) {
    scene = { phase, marks: phase === OFFERS ? replyMarks(round, replies, trades) : [] };
  }

  function animate(now) {
    progress = now;
    draw();
  }

  return { element, fit, setScene, animate };
}
