// Where things go on the map: true geography if suppliers have coordinates, otherwise rings by
// distance. A layout's longer side is SIZE units.
import { whole } from "./format.js";
import { hasZones, pricedBySupplier } from "./zones.js";

const SIZE = 1000;
const MARGIN = 20;
const RADIANS = Math.PI / 180;
const EARTH_RADIUS_MILES = 3958.8;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** The largest of 1, 2 or 5 times a power of ten that is at most the value. */
function roundDown(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * [5, 2, 1].find((digit) => digit * power <= value * (1 + 1e-9));
}

/** Lambert's azimuthal equal-area projection about a place, in miles, with y pointing south. */
function projection({ lat, lon }) {
  const [sinCentre, cosCentre] = [Math.sin(lat * RADIANS), Math.cos(lat * RADIANS)];
  return ([east, north]) => {
    const [sin, cos] = [Math.sin(north * RADIANS), Math.cos(north * RADIANS)];
    const turn = (east - lon) * RADIANS;
    const nearness = Math.max(1e-6, 1 + sinCentre * sin + cosCentre * cos * Math.cos(turn));
    const scale = EARTH_RADIUS_MILES * Math.sqrt(2 / nearness);
    return [
      scale * cos * Math.sin(turn),
      -scale * (cosCentre * sin - sinCentre * cos * Math.cos(turn)),
    ];
  };
}

function extent(points, axis) {
  const low = points.reduce((least, point) => Math.min(least, point[axis]), Infinity);
  const high = points.reduce((most, point) => Math.max(most, point[axis]), -Infinity);
  return { middle: (low + high) / 2, span: high - low };
}

/**
 * The rings' edges as circles about the refinery. Null if they would mislead, as they do when
 * suppliers' stated miles put one in another ring than its place on the map.
 */
function ringsInPlace({ suppliers, refinery, rule }, project, unitsPerMile) {
  if (!refinery || !rule.ring_edges.length) return null;
  const projected = (miles) =>
    2 * EARTH_RADIUS_MILES * Math.sin(Math.min(Math.PI, miles / EARTH_RADIUS_MILES) / 2);
  const radii = rule.ring_edges.map((miles) => projected(miles / rule.road_factor));
  const inPlace = suppliers.every(({ site, zone }) => {
    const away = Math.hypot(...project([site.lon, site.lat]));
    return away >= (radii[zone - 1] ?? 0) - 0.01 && away <= (radii[zone] ?? Infinity) + 0.01;
  });
  const byRoad = rule.road_factor > 1;
  return inPlace
    ? rule.ring_edges.map((miles, at) => ({ miles, byRoad, radius: radii[at] * unitsPerMile }))
    : null;
}

function geographic(setup) {
  const { suppliers, refinery, shapes } = setup;
  const project = projection(refinery ?? suppliers[0].site);
  const { buyers = [], buyer } = setup.rivals ?? {};
  const others = buyers.filter(({ name, site }) => site && name !== buyer);
  const sites = [...[...suppliers, ...others].map(({ site }) => site), refinery].filter(Boolean);
  const corners = [
    ...sites.map(({ lon, lat }) => [lon, lat]),
    ...shapes.counties.flat(2).filter(Boolean),
  ];
  const projected = corners.map(project);
  const [across, down] = [extent(projected, 0), extent(projected, 1)];
  const margin = shapes.counties.some(Boolean) ? MARGIN : 5 * MARGIN;
  const unitsPerMile = (SIZE - 2 * margin) / Math.max(across.span, down.span, 1);
  const [width, height] = [across, down].map(({ span }) =>
    Math.max(SIZE / 2, span * unitsPerMile + 2 * margin),
  );
  const place = (corner) => {
    const [x, y] = project(corner);
    return [
      width / 2 + (x - across.middle) * unitsPerMile,
      height / 2 + (y - down.middle) * unitsPerMile,
    ];
  };
  const placed = (rings) =>
    rings?.map((ring) => ring.map((corner) => place(corner).map((at) => at.toFixed(1))));
  const outline = (rings) => rings?.map((ring) => `M${ring.join("L")}Z`).join("");
  const counties = shapes.counties.map(placed);
  const miles = roundDown(SIZE / 5 / unitsPerMile);
  return {
    kind: shapes.counties.some(Boolean) ? "counties" : "points",
    width,
    height,
    refinery: refinery && place([refinery.lon, refinery.lat]),
    others: others.map(({ name, site }) => ({ name, at: place([site.lon, site.lat]) })),
    centres: suppliers.map(({ site }) => place([site.lon, site.lat])),
    corners: counties,
    outlines: counties.map(outline),
    states: shapes.states.map(placed).map(outline),
    zoneRings: ringsInPlace(setup, project, unitsPerMile),
    rings: [],
    ruler: { length: miles * unitsPerMile, label: `${miles < 1 ? miles : whole(miles)} miles` },
  };
}

/** Directions are free here, so each named zone gets a sector, as wide as its share of suppliers. */
function sectorsOf(setup) {
  if (!hasZones(setup) || pricedBySupplier(setup) || setup.rule.ring_edges.length) return null;
  const sizes = setup.zones.map(() => 0);
  for (const { zone } of setup.suppliers) sizes[zone]++;
  // The first edge is clear of the rings' labels, which are straight up.
  let angle = -Math.PI / 3;
  return sizes.map((size) => ({
    from: angle,
    to: (angle += (2 * Math.PI * size) / setup.suppliers.length),
  }));
}

/** Returns a function that gives each supplier, nearest first, its direction. */
function directions(sectors) {
  const ranks = new Map();
  return (zone) => {
    const sector = sectors?.[zone];
    const rank = ranks.get(sector) ?? 0;
    ranks.set(sector, rank + 1);
    if (!sector) return (rank + 0.4) * GOLDEN_ANGLE;
    const share = (0.5 + (rank * GOLDEN_ANGLE) / (2 * Math.PI)) % 1;
    return sector.from + (0.1 + 0.8 * share) * (sector.to - sector.from);
  };
}

function byDistance(setup) {
  const { suppliers, rule } = setup;
  const sectors = sectorsOf(setup);
  const directionIn = directions(sectors);
  const farthest = suppliers.reduce((most, { miles }) => Math.max(most, miles), 1);
  const step = roundDown(farthest / 2.5);
  const ringCount = Math.ceil(farthest / step);
  const unitsPerMile = (SIZE / 2 - 4 * MARGIN) / (ringCount * step);
  const centres = [];
  // Neighbours in distance go far apart in angle, so that marks seldom overlap.
  const nearestFirst = [...suppliers.keys()].sort(
    (one, other) => suppliers[one].miles - suppliers[other].miles,
  );
  nearestFirst.forEach((supplier) => {
    const { miles, zone } = suppliers[supplier];
    const [radius, angle] = [miles * unitsPerMile, directionIn(zone)];
    centres[supplier] = [SIZE / 2 + radius * Math.cos(angle), SIZE / 2 + radius * Math.sin(angle)];
  });
  const rings = Array.from({ length: ringCount }, (unused, index) => ({
    radius: (index + 1) * step * unitsPerMile,
    label: `${+((index + 1) * step).toPrecision(6)} miles`,
  }));
  const zoneRings = rule.ring_edges
    .filter((miles) => miles <= ringCount * step)
    .map((miles) => ({ miles, radius: miles * unitsPerMile }));
  const refinery = [SIZE / 2, SIZE / 2];
  return {
    kind: "distance",
    width: SIZE,
    height: SIZE,
    refinery,
    centres,
    outlines: [],
    states: [],
    // Beside the zones' own rings, one more is enough for scale.
    rings: zoneRings.length
      ? rings.slice(-1).filter(({ radius }) => radius > zoneRings.at(-1).radius + 2 * MARGIN)
      : rings,
    zoneRings: rule.ring_edges.length ? zoneRings : null,
    sectors,
  };
}

export function mapLayout(setup) {
  return setup.suppliers.every(({ site }) => site) ? geographic(setup) : byDistance(setup);
}
