// Zones on the map: circles for rings, and otherwise an outline or a sector for each, with its name.
import { button, html, svg } from "./dom.js";
import { capital, count, sum, whole } from "./format.js";
import { zoneEdge } from "./zone-shapes.js";
import { clipped, hasZones, pricedBySupplier, zoneLabel, zonePhrase } from "./zones.js";

// Past this many zones there is no room for their names.
const MAX_NAMED = 12;
const LABEL_LETTERS = 16;
// As shares of the font's size.
const HALF_LETTER = 0.3;
const HALF_LINE = 0.6;

function membersOf({ zones, suppliers }) {
  const members = zones.map(() => []);
  suppliers.forEach(({ zone }, supplier) => members[zone].push(supplier));
  return members;
}

/** Returns a function that puts a label at the first of some places that is free, or the freest. */
function labeller(layout, radius, size) {
  const down = HALF_LINE * size;
  const marks = [...layout.centres, layout.refinery].filter(Boolean);
  const taken = marks.map(([x, y]) => ({ x, y, across: radius / 2, down: radius / 2 }));
  return (text, places) => {
    const across = HALF_LETTER * size * text.length;
    const crowding = ([x, y]) =>
      sum(
        taken.map(
          (box) =>
            Math.max(0, Math.min(across + box.across - Math.abs(x - box.x), 2 * box.across)) *
            Math.max(0, down + box.down - Math.abs(y - box.y)),
        ),
      );
    const [best] = places
      .filter(([x]) => x > across && x < layout.width - across)
      .filter(([, y]) => y > down && y < layout.height - down)
      .map((place) => ({ place, crowding: crowding(place) }))
      .sort((one, other) => one.crowding - other.crowding);
    if (!best) return null;
    const [x, y] = best.place;
    taken.push({ x, y, across, down });
    return { element: svg("text", { class: "zone-name", x, y }, text), x, y, across, down };
  };
}

const towards = ([x, y], radius, angle) => [
  x + radius * Math.cos(angle),
  y + radius * Math.sin(angle),
];

function circles({ refinery, zoneRings }) {
  const fromTheTop = Array.from({ length: 36 }, (unused, step) => ((step - 9) * Math.PI) / 18);
  const [cx, cy] = refinery;
  return {
    edges: zoneRings.map(({ radius }) => svg("circle", { cx, cy, r: radius })),
    names: (label) =>
      zoneRings.slice(0, MAX_NAMED).map(({ radius, miles, byRoad }) =>
        label(
          `${miles} ${byRoad ? "road miles" : "miles"}`,
          fromTheTop.map((angle) => towards(refinery, radius, angle)),
        ),
      ),
  };
}

function sectors({ refinery, sectors: all, rings }, nameOf) {
  const rim = rings.at(-1).radius;
  const spoke = ({ from }) => svg("path", { d: `M${refinery}L${towards(refinery, rim, from)}` });
  const places = ({ from, to }) =>
    [1.07, 0.95, 0.8, 0.65].map((share) => towards(refinery, share * rim, (from + to) / 2));
  return {
    edges: all.length > 1 && all.map(spoke),
    names: (label) => all.map((sector, zone) => label(nameOf(zone), places(sector))),
  };
}

function outlines(layout, members, radius, nameOf) {
  // Between the marks of the suppliers that are nearest the zone's middle.
  function places(zone, size) {
    const centres = zone.map((supplier) => layout.centres[supplier]);
    const middle = [0, 1].map((axis) => sum(centres.map((at) => at[axis])) / centres.length);
    const away = ([x, y]) => Math.hypot(x - middle[0], y - middle[1]);
    return centres
      .sort((one, other) => away(one) - away(other))
      .slice(0, Math.min(8, Math.ceil(centres.length / 3)))
      .flatMap(([x, y]) => [1, -1].map((side) => [x, y + side * (radius / 2 + HALF_LINE * size)]));
  }
  return {
    edges: members.map((zone) => svg("path", { d: zoneEdge(layout, zone, radius) })),
    names: (label, size) =>
      members.map((zone, at) => zone.length > 0 && label(nameOf(at), places(zone, size))),
  };
}

/**
 * The zones' `edges` as SVG, and a function that places their `names`, with their boxes, for a size
 * of font. That size and the radius of a supplier's point are in map units.
 */
export function zoneMarks(setup, layout, radius) {
  if (!hasZones(setup) || pricedBySupplier(setup)) return { names: () => [] };
  const nameOf = (zone) => clipped(zoneLabel(setup, zone), LABEL_LETTERS);
  const { edges, names } = layout.zoneRings
    ? circles(layout)
    : layout.sectors
      ? sectors(layout, nameOf)
      : outlines(layout, membersOf(setup), radius, nameOf);
  const isNamed = layout.zoneRings || setup.zones.length <= MAX_NAMED;
  return {
    edges,
    names: (size) => (isNamed ? names(labeller(layout, radius, size), size).filter(Boolean) : []),
  };
}

/** The zones in words. Pressing one calls `highlight` with its suppliers, and again with null. */
export function zoneLegend(setup, highlight) {
  if (!hasZones(setup)) return null;
  const key = (...children) => html("p.key.zones", {}, children);
  if (pricedBySupplier(setup))
    return key("Each supplier has its own prices: choose one to see them.");
  if (setup.zones.length > MAX_NAMED)
    return key(`${whole(setup.zones.length)} zones: choose a supplier to see its zone and prices.`);
  const buttons = membersOf(setup).map((members, zone) => {
    const phrase = capital(zonePhrase(setup, zone));
    function press() {
      const wasOn = buttons[zone].getAttribute("aria-pressed") === "true";
      buttons.forEach((each, at) => each.setAttribute("aria-pressed", at === zone && !wasOn));
      highlight(wasOn ? null : members);
    }
    return button(
      html("span", {}, setup.rule.ring_edges.length ? phrase : zoneLabel(setup, zone)),
      press,
      {
        class: "plain",
        "aria-pressed": "false",
        title: `${phrase}: ${count(members.length, "supplier")}`,
      },
    );
  });
  return key(html("span", {}, html("i.swatch.edge"), "zones:"), buttons);
}
