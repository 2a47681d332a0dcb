// Prints src/main/resources/doorprice/scenario/geo/counties.csv. Copy it to an empty folder, and:
//   npm install us-atlas@3.0.1 topojson-client d3-geo && node county-centroids.mjs > counties.csv
import { readFileSync } from "node:fs";
import { geoArea, geoCentroid } from "d3-geo";
import { feature } from "topojson-client";

const EARTH_RADIUS_MILES = 3958.8;
const atlas = JSON.parse(readFileSync("node_modules/us-atlas/counties-10m.json", "utf8"));
const counties = feature(atlas, atlas.objects.counties).features;

console.log("# Centroids of the US Census Bureau's cartographic county boundaries, 2017 edition");
console.log("# (public domain), from the simplified shapes in us-atlas 3.0.1 (ISC, Michael Bostock).");
console.log("fips,name,lat,lon,square_miles");
for (const county of counties.sort((a, b) => a.id.localeCompare(b.id))) {
  const [lon, lat] = geoCentroid(county);
  const area = Math.round(geoArea(county) * EARTH_RADIUS_MILES ** 2);
  console.log([county.id, county.properties.name, lat.toFixed(4), lon.toFixed(4), area].join(","));
}
