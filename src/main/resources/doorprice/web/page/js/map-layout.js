// Where things go on the map: true geography if suppliers have coordinates, otherwise rings by
// distance. A layout's longer side is SIZE units.
import { whole } from "./format.js";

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

function geographic({ suppliers, refinery, shapes }) {
  const project = projection(refinery ?? suppliers[0].site);
  const sites = [...suppliers.map(({ site }) => site), refinery].filter(Boolean);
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
  const ringPath = (ring) =>
    `M${ring.map((corner) => place(corner).map((at) => at.toFixed(1))).join("L")}Z`;
  const outline = (rings) => rings?.map(ringPath).join("");
  const miles = roundDown(SIZE / 5 / unitsPerMile);
  return {
    kind: shapes.counties.some(Boolean) ? "counties" : "points",
    width,
    height,
    refinery: refinery && place([refinery.lon, refinery.lat]),
    centres: suppliers.map(({ site }) => place([site.lon, site.lat])),
    outlines: shapes.counties.map(outline),
    states: shapes.states.map(outline),
    rings: [],
    ruler: { length: miles * unitsPerMile, label: `${miles < 1 ? miles : whole(miles)} miles` },
  };
}

function byDistance({ suppliers }) {
  const farthest = suppliers.reduce((most, { miles }) => Math.max(most, miles), 1);
  const step = roundDown(farthest / 2.5);
  const ringCount = Math.ceil(farthest / step);
  const unitsPerMile = (SIZE / 2 - 4 * MARGIN) / (ringCount * step);
  const centres = [];
  // Neighbours in distance go far apart in angle, so that marks seldom overlap.
  const nearestFirst = [...suppliers.keys()].sort(
    (one, other) => suppliers[one].miles - suppliers[other].miles,
  );
  nearestFirst.forEach((supplier, rank) => {
    const [radius, angle] = [suppliers[supplier].miles * unitsPerMile, (rank + 0.4) * GOLDEN_ANGLE];
    centres[supplier] = [SIZE / 2 + radius * Math.cos(angle), SIZE / 2 + radius * Math.sin(angle)];
  });
  const rings = Array.from({ length: ringCount }, (unused, index) => ({
    radius: (index + 1) * step * unitsPerMile,
    label: `${+((index + 1) * step).toPrecision(6)} miles`,
  }));
  const refinery = [SIZE / 2, SIZE / 2];
  return {
    kind: "distance",
    width: SIZE,
    height: SIZE,
    refinery,
    centres,
    outlines: [],
    states: [],
    rings,
  };
}

export function mapLayout(setup) {
  return setup.suppliers.every(({ site }) => site) ? geographic(setup) : byDistance(setup);
}
