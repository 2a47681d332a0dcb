// A season's harvest, as the colour of each supplier on the map.
import { button, html, swatch } from "./dom.js";
import { whole } from "./format.js";
import { CENTRAL, SHORT, tint } from "./palette.js";

// A harvest this far from normal has the fullest colour, which pies must still stand out from.
const FARTHEST = 0.4;
const FULLEST = 0.6;

function colourOf(share) {
  const strength = FULLEST * Math.min(1, Math.abs(share - 1) / FARTHEST);
  return tint(share < 1 ? SHORT : CENTRAL, 0.06 + Math.round(40 * strength) / 40);
}

/** Null for a run that is no season. Without pies the colours must show the sales, until asked. */
export function mapHarvest({ setup, harvest }, focus, { withPies, idle }) {
  if (!harvest) return null;
  const shares = setup.suppliers.map(({ id }) => (Object.hasOwn(harvest, id) ? harvest[id] : null));
  const isShown = () => (focus.harvest ? focus.harvest === "on" : withPies);
  const toggle = button("Harvest", () => (focus.harvest = isShown() ? "off" : "on"), {
    class: "harvest overlay",
  });
  const key = [1 - FARTHEST, 1 - FARTHEST / 2, 1, 1 + FARTHEST / 2, 1 + FARTHEST].map((share) =>
    html("span", {}, swatch(colourOf(share)), `${whole(100 * share)} %`),
  );
  const colours = shares.map((share) => (share == null ? idle : colourOf(share)));
  return {
    toggle,
    isShown,
    paintOf: () => ({ colours }),
    rowsOf: (supplier) =>
      shares[supplier] == null
        ? []
        : [[null, "harvest", `${whole(100 * shares[supplier])} % of normal`]],
    legend: html("p.key", {}, key, html("span", {}, "of a normal harvest")),
  };
}
