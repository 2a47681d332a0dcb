import { COLOURS } from "./shared.js";

export const INK = "#17282a";
export const MUTED = "#566567";
export const RULE = "#e6e6df";
export const EQUILIBRIUM = "#0072b2";
export const CENTRAL = "#00795a";
export const GOLD = "#f2b134";
export const SHORT = "#b34700";

export const colourOf = (feedstock) => COLOURS[feedstock % COLOURS.length];

/** Feedstocks that share a colour get different lines. */
export const dashOf = (feedstock) =>
  ["solid", "dashed", "dotted"][Math.floor(feedstock / COLOURS.length) % 3];

const tints = new Map();

/** The colour thinned with white; a strength of 1 leaves it as it is. */
export function tint(colour, strength) {
  const key = colour + strength;
  const channel = (at) => Math.round(255 - (255 - parseInt(colour.substr(at, 2), 16)) * strength);
  // A large map asks for thousands at once.
  if (!tints.has(key)) tints.set(key, `rgb(${channel(1)} ${channel(3)} ${channel(5)})`);
  return tints.get(key);
}
