import { tip } from "./chart.js";
import { html, show } from "./dom.js";
import { capital, postedPrice, spoken, sum, tons, whole } from "./format.js";
import { colourOf } from "./palette.js";
import { PRICES } from "./phases.js";
import { clipped, pricedBySupplier, zonePhrase } from "./zones.js";

/** What a supplier offers, or sold of that. Under zones, also its zone and each of its prices. */
function supplierTip(setup, supplier, { offered, bought }, moment, moreRows) {
  const { name, miles, zone, feedstocks, keys } = setup.suppliers[supplier];
  // The map keeps the offers of the round before while the prices go out.
  const isAsked = moment.phase === PRICES;
  const rows = feedstocks.flatMap((feedstock, line) => {
    const label = spoken(setup.feedstocks[feedstock]);
    const posted =
      zone >= 0 && [-1, feedstock].includes(moment.feedstock) && moment.posted.prices[keys[line]];
    const part = moment.bought ? `${whole(bought[feedstock])} of ` : "";
    const amount = !isAsked && offered[feedstock] > 0 && part + tons(offered[feedstock]);
    const price = posted ? ` at ${postedPrice(posted, moment.round.price_decimals)}` : "";
    return amount || posted ? [[colourOf(feedstock), label + price, amount || "–"]] : [];
  });
  if (zone >= 0 && !pricedBySupplier(setup))
    rows.unshift([null, clipped(capital(zonePhrase(setup, zone)), 44), ""]);
  rows.push(...moreRows);
  const sold = moment.round?.feasible ? "sold" : "would sell";
  const sale = sum(bought) > 0 ? sold : "no sale";
  const state = sum(offered) === 0 ? "no offer" : moment.bought ? sale : "offers";
  return tip(`${name}, ${whole(miles)} miles: ${isAsked ? "no answer yet" : state}`, rows);
}

/** The tooltip of the supplier under the pointer. `update` must be given each change of the map. */
export function mapTooltip(setup, frame, supplierAt, rowsOf = () => []) {
  const element = html("div.hover", { hidden: true });
  let pointer = null;
  let shown = null;

  function draw() {
    // A zoom can bring another supplier under a pointer that does not move.
    const supplier = pointer ? supplierAt(pointer) : -1;
    element.hidden = supplier < 0;
    frame.classList.toggle("pointing", supplier >= 0);
    if (element.hidden) return;
    const { clientX, clientY } = pointer;
    const { trades, moment } = shown;
    show(element, supplierTip(setup, supplier, trades[supplier], moment, rowsOf(supplier)));
    const box = frame.getBoundingClientRect();
    const [x, y] = [clientX - box.left, clientY - box.top];
    element.style.left = `${Math.max(0, Math.min(x + 14, box.width - element.offsetWidth))}px`;
    element.style.top = `${y > box.height / 2 ? y - element.offsetHeight - 14 : y + 18}px`;
  }

  function point(event) {
    const isOver =
      event.type !== "pointerleave" &&
      event.pointerType !== "touch" &&
      !event.target.closest("button");
    pointer = isOver ? event : null;
    draw();
  }

  for (const type of ["pointermove", "pointerover", "pointerleave"])
    frame.addEventListener(type, point);

  function update(trades, moment) {
    shown = { trades, moment };
    if (pointer) draw();
  }

  return { element, update, draw };
}
