// Okabe and Ito's colours, which stay apart for colour-blind readers, with Paul Tol's indigo ahead
// of their yellow, which is faint on a projector.
const FEEDSTOCKS = [
  "#0072b2",
  "#009e73",
  "#e69f00",
  "#d55e00",
  "#56b4e9",
  "#cc79a7",
  "#332288",
  "#f0e442",
];

export const INK = "#17282a";
export const MUTED = "#566567";
export const RULE = "#e6e6df";
export const EQUILIBRIUM = "#0072b2";
export const CENTRAL = "#00795a";
export const SHORT = "#b34700";

export const colourOf = (feedstock) => FEEDSTOCKS[feedstock % FEEDSTOCKS.length];

/** Feedstocks that share a colour get different lines. */
export const dashOf = (feedstock) =>
  ["solid", "dashed", "dotted"][Math.floor(feedstock / FEEDSTOCKS.length) % 3];

/** The colour thinned with white; a strength of 1 leaves it as it is. */
export function tint(colour, strength) {
  const channel = (at) => Math.round(255 - (255 - parseInt(colour.substr(at, 2), 16)) * strength);
  return `rgb(${channel(1)} ${channel(3)} ${channel(5)})`;
}
