// The edges of zones on a map, as SVG paths in the layout's units.

const POINTS_PER_CIRCLE = 16;

/** The sides that only one of these counties has. Neighbours share their corners exactly. */
function outerSides(counties) {
  const sides = new Set();
  for (const ring of counties.flat()) {
    for (let corner = 1; corner < ring.length; corner++) {
      const side = [ring[corner - 1].join(), ring[corner].join()].sort().join("L");
      if (!sides.delete(side)) sides.add(side);
    }
  }
  return [...sides].map((side) => `M${side}`).join("");
}

/** The convex hull of circles about these points, by Andrew's monotone chain. */
function hull(centres, radius) {
  const points = centres
    .flatMap(([x, y]) =>
      Array.from({ length: POINTS_PER_CIRCLE }, (unused, step) => {
        const angle = (2 * Math.PI * step) / POINTS_PER_CIRCLE;
        return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
      }),
    )
    .sort((one, other) => one[0] - other[0] || one[1] - other[1]);
  const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const half = (sorted) => {
    const chain = [];
    for (const point of sorted) {
      while (chain.length > 1 && turn(chain.at(-2), chain.at(-1), point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return `M${[...half(points), ...half([...points].reverse())].join("L")}Z`;
}

/** The edge of the zone that holds these suppliers, whose points have this radius. */
export function zoneEdge(layout, members, radius) {
  const counties = members.map((supplier) => layout.corners[supplier]).filter(Boolean);
  const points = members.filter((supplier) => !layout.corners[supplier]);
  const centres = points.map((supplier) => layout.centres[supplier]);
  return outerSides(counties) + (points.length ? hull(centres, radius + 3) : "");
}
