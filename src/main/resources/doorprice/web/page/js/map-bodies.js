// The suppliers' own shapes on a map. Each kind has elements for the map's SVG or a `canvas` to go
// beneath it, a `fill` that takes a colour for each supplier, a `fit` for a new view, and a
// `supplierAt` a pointer's event, which is -1 for none.
import { html, svg } from "./dom.js";
import { onCanvas } from "./map-zoom.js";
import { CARD, SUNKEN, TRACK } from "./palette.js";

// A county's own centre is among the nearest few to any point inside it.
const NEAREST_TRIED = 30;
const EDGES_FROM_ZOOM = 2;

export function shapeOf({ outlines, centres }, supplier, radius, attributes = {}) {
  const [[cx, cy], d] = [centres[supplier], outlines[supplier]];
  return d
    ? svg("path", { ...attributes, d })
    : svg("circle", { ...attributes, cx, cy, r: radius });
}

/** An element for each supplier, whose colour can fade. */
export function svgBodies(layout, radius) {
  const bodies = layout.centres.map((centre, supplier) =>
    shapeOf(layout, supplier, radius, { class: "supplier", "data-supplier": supplier }),
  );
  const states = layout.states.map((d) => svg("path", { d, fill: SUNKEN, stroke: TRACK }));
  return {
    states,
    shapes: bodies,
    fill: (colours) =>
      bodies.forEach((body, supplier) => body.setAttribute("fill", colours[supplier])),
    supplierAt: ({ target }) => +(target.dataset.supplier ?? -1),
    fit: () => {},
  };
}

function pathOf({ outlines, centres }, supplier, radius) {
  const path = new Path2D(outlines[supplier] ?? "");
  if (!outlines[supplier]) path.arc(...centres[supplier], radius, 0, 2 * Math.PI);
  return path;
}

/** One canvas beneath the SVG: a browser takes a fifth of a second to repaint 3,000 elements. */
export function canvasBodies(layout, radius) {
  const canvas = html("canvas.bodies");
  const pen = canvas.getContext("2d");
  const paths = layout.centres.map((centre, supplier) => pathOf(layout, supplier, radius));
  const states = layout.states.map((d) => new Path2D(d));
  let view = null;
  let wanted = [];
  let drawn = [];

  function drawChanged() {
    wanted.forEach((colour, supplier) => {
      if (colour === drawn[supplier]) return;
      pen.fillStyle = colour;
      pen.fill(paths[supplier]);
      if (view.zoom >= EDGES_FROM_ZOOM) pen.stroke(paths[supplier]);
    });
    drawn = wanted;
  }

  function fit(seen) {
    view = seen;
    const { left, top, scale } = onCanvas(canvas, view);
    pen.setTransform(scale, 0, 0, scale, left, top);
    Object.assign(pen, {
      fillStyle: SUNKEN,
      strokeStyle: TRACK,
      lineWidth: 1 / view.zoom,
    });
    for (const state of states) {
      pen.fill(state);
      pen.stroke(state);
    }
    pen.strokeStyle = CARD;
    drawn = [];
    drawChanged();
  }

  function fill(colours) {
    wanted = colours;
    if (view) drawChanged();
  }

  function supplierAt({ clientX, clientY }) {
    if (!view) return -1;
    const box = canvas.getBoundingClientRect();
    const [x, y] = [clientX - box.left, clientY - box.top];
    const [mapX, mapY] = [(x - view.left) / view.scale, (y - view.top) / view.scale];
    const away = layout.centres.map(([atX, atY]) => Math.hypot(atX - mapX, atY - mapY));
    const nearest = [...away.keys()].sort((one, other) => away[one] - away[other]);
    const ratio = canvas.width / view.width;
    const isInside = (supplier) => pen.isPointInPath(paths[supplier], x * ratio, y * ratio);
    return nearest.slice(0, NEAREST_TRIED).find(isInside) ?? -1;
  }

  return { canvas, fill, supplierAt, fit };
}
