// The theme's colours, for what is drawn by script. base.css has their values.
import { COLOURS, COLOURS_ON_DARK } from "./shared.js";

/** When it changes, so do the colours below, and whatever has used them must be drawn afresh. */
export const darkTheme = matchMedia("(prefers-color-scheme: dark)");

export let INK, MUTED, CARD, SUNKEN, FAINT, RULE, TRACK, EQUILIBRIUM, CENTRAL, GOLD, SHORT;
let feedstockColours;
const tints = new Map();

function readTheme() {
  const style = getComputedStyle(document.documentElement);
  const read = (...names) => names.map((name) => style.getPropertyValue(`--${name}`).trim());
  [INK, MUTED, CARD, SUNKEN] = read("ink", "muted", "card", "sunken");
  [FAINT, RULE, TRACK] = read("faint", "rule", "track");
  [EQUILIBRIUM, CENTRAL, GOLD, SHORT] = read("blue", "green", "gold", "short");
  feedstockColours = darkTheme.matches ? COLOURS_ON_DARK : COLOURS;
  tints.clear();
}
readTheme();
darkTheme.addEventListener("change", readTheme);

export const colourOf = (feedstock) => feedstockColours[feedstock % COLOURS.length];

/** Feedstocks that share a colour get different lines. */
export const dashOf = (feedstock) =>
  ["solid", "dashed", "dotted"][Math.floor(feedstock / COLOURS.length) % 3];

/** The colour thinned with that of a card; a strength of 1 leaves it as it is. */
export function tint(colour, strength) {
  const key = colour + strength;
  // On a dark ground, the same share of a colour is harder to see.
  const share = darkTheme.matches ? strength ** 0.85 : strength;
  function channel(at) {
    const [ground, full] = [CARD, colour].map((hex) => parseInt(hex.substr(at, 2), 16));
    return Math.round(ground + (full - ground) * share);
  }
  // A large map asks for thousands at once.
  if (!tints.has(key)) tints.set(key, `rgb(${channel(1)} ${channel(3)} ${channel(5)})`);
  return tints.get(key);
}
