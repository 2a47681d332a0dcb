import { rem } from "./chart.js";
import { button, html } from "./dom.js";

const MAX_ZOOM = 16;
// A pointer that moves further than this many pixels drags, and does not click.
const DRAG_PIXELS = 4;

/**
 * How a map stands on screen: a point is at `left` and `top` plus `scale` times its own place, in
 * pixels of a frame of this `width` and `height`. Null while the map takes no room.
 */
export function mapView(drawing, layout) {
  const { width, height } = drawing.parentNode.getBoundingClientRect();
  if (!width || !height) return null;
  const box = drawing.viewBox.baseVal;
  const scale = Math.min(width / box.width, height / box.height);
  const left = width / 2 - scale * (box.x + box.width / 2);
  const top = height / 2 - scale * (box.y + box.height / 2);
  return { width, height, left, top, scale, zoom: layout.width / box.width, rem: rem() };
}

/** Sizes a canvas to a view, which clears it, and returns the view's lengths in its pixels. */
export function onCanvas(canvas, { width, height, left, top, scale, rem: size }) {
  const ratio = Math.min(2, devicePixelRatio);
  [canvas.width, canvas.height] = [width * ratio, height * ratio];
  return { left: left * ratio, top: top * ratio, scale: scale * ratio, rem: size * ratio };
}

/** Lets a map be zoomed, by buttons or by a wheel with Ctrl, and then dragged. Returns the buttons. */
export function zoomable(drawing, { width, height, refinery }, onChange) {
  let zoom = 1;
  let centre = refinery ?? [width / 2, height / 2];
  let grip = null;
  let dragged = false;

  function apply() {
    const size = [width / zoom, height / zoom];
    const corner = [width, height].map((whole, axis) =>
      Math.min(whole - size[axis], Math.max(0, centre[axis] - size[axis] / 2)),
    );
    if (grip) centre = corner.map((at, axis) => at + size[axis] / 2);
    drawing.setAttribute("viewBox", [...corner, ...size].join(" "));
    drawing.classList.toggle("zoomed", zoom > 1);
    drawing.style.setProperty("--zoom", zoom);
    onChange();
  }

  function zoomBy(factor) {
    zoom = Math.min(MAX_ZOOM, Math.max(1, zoom * factor));
    apply();
  }

  drawing.onwheel = (event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    zoomBy(event.deltaY < 0 ? 1.15 : 1 / 1.15);
  };
  drawing.onpointerdown = ({ clientX, clientY }) => {
    const box = drawing.viewBox.baseVal;
    grip = { at: [clientX, clientY], centre: [box.x + box.width / 2, box.y + box.height / 2] };
    dragged = false;
  };
  drawing.onpointermove = ({ clientX, clientY, buttons }) => {
    if (!grip || !buttons || zoom === 1) return;
    const moved = [clientX - grip.at[0], clientY - grip.at[1]];
    dragged ||= Math.hypot(...moved) > DRAG_PIXELS;
    if (!dragged) return;
    centre = grip.centre.map((at, axis) => at - moved[axis] / drawing.getScreenCTM().a);
    apply();
  };
  drawing.onpointerup = () => (grip = null);
  drawing.onclick = (event) => {
    if (dragged) event.stopPropagation();
  };

  return html(
    "div.zoom",
    { onclick: (event) => event.stopPropagation() },
    button("+", () => zoomBy(2), { "aria-label": "Zoom in" }),
    button("−", () => zoomBy(1 / 2), { "aria-label": "Zoom out" }),
  );
}
