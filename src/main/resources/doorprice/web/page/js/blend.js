import { feedstockColumns, zoneColumns } from "./blend-prices.js";
import { button, card, html, show, swatch, table } from "./dom.js";
import { postedPrice, spoken, sum, whole } from "./format.js";
import { colourOf, tint } from "./palette.js";
import { PRICES, PURCHASE } from "./phases.js";
import { showsZones } from "./zone-price-series.js";
import { hasZones, keysByFeedstock, pricedBySupplier, zoneLabel } from "./zones.js";

const MAX_ZONE_ROWS = 60;

function row(name, feedstock, columns, focus) {
  const colour = colourOf(feedstock);
  const choose = button(
    [swatch(colour), html("span", {}, spoken(name))],
    () => (focus.feedstock = focus.feedstock === name ? null : name),
    { class: "plain", title: `Show only ${spoken(name)} on the map` },
  );
  const prices = columns.cellsFor(feedstock);
  const cells = { tons: html("td.bought"), share: html("td.share") };
  const bars = [tint(colour, 0.25), colour].map((background) =>
    html("i", { style: { background } }),
  );
  const element = html(
    "tr",
    {},
    html("th", { scope: "row" }, choose),
    prices.cells,
    html("td.bars", {}, html("div", {}, bars)),
    cells.tons,
    cells.share,
  );
  return { element, choose, prices, cells, bars };
}

/** The prices behind one feedstock's range, highest first. */
function zoneRows(setup, keys, posted, best, digits) {
  const priced = keys
    .filter((key) => posted[key] || best[key])
    .sort((one, other) => posted[other] - posted[one]);
  const cell = (amount) => (amount ? postedPrice(amount, digits) : "–");
  const rows = priced.slice(0, MAX_ZONE_ROWS).map((key) => {
    const label = zoneLabel(setup, setup.keys[key].zone);
    return html(
      "tr.of-zone",
      {},
      html("th", { scope: "row", title: label }, label),
      html("td", {}, cell(posted[key])),
      html("td.best-price.best-column", {}, cell(best[key])),
    );
  });
  const more = `and ${whole(priced.length - rows.length)} more, none higher`;
  return priced.length > rows.length
    ? [...rows, html("tr.of-zone", {}, html("th", { colspan: 2 }, more))]
    : rows;
}

function keyToPrices(setup, bestName) {
  if (!hasZones(setup)) return null;
  const each = pricedBySupplier(setup) ? "supplier" : "zone";
  return setup.few_zones
    ? html(
        "span.key",
        {},
        !showsZones(setup, -1) && html("span", {}, "Click a name for its zones."),
        html("b", {}, setup.rule.price_name),
        html("span.best-price.best-column", {}, bestName),
      )
    : html("span.key", {}, `Choose a feedstock for each ${each}'s price.`);
}

/** The round's prices and purchases by feedstock. It is also the legend, and the map's filter. */
export function blend(run, { focus }) {
  const { setup } = run;
  const names = setup.feedstocks;
  const keys = keysByFeedstock(setup);
  const bestName = html("span");
  const columns = setup.few_zones ? zoneColumns(setup) : feedstockColumns(setup, bestName);
  const rows = names.map((name, feedstock) => row(name, feedstock, columns, focus));
  const grid = table(
    [
      "Feedstock",
      ...columns.headings,
      ["Of the offers", { class: "bars" }],
      "Bought, t",
      ["Share", { class: "share" }],
    ],
    rows.map(({ element }) => element),
  );
  const title = ["The blend", keyToPrices(setup, bestName)];
  const element = card("blend", title, html("div.scroll", {}, grid));
  element.classList.toggle("zoned", hasZones(setup));
  element.classList.toggle("by-zone", setup.few_zones);
  element.classList.toggle("crowded", setup.few_zones && setup.zones.length > 3);
  element.style.setProperty("--zones", setup.zones.length);
  let listed = [];

  function listZones(chosen, posted, best, digits) {
    listed.forEach((each) => each.remove());
    listed = chosen < 0 ? [] : zoneRows(setup, keys[chosen], posted, best, digits);
    rows[chosen]?.element.after(...listed);
  }

  function draw({ round, before, phase, posted, feedstock: chosen }) {
    const zeros = names.map(() => 0);
    const offered = (phase === PRICES ? before : round)?.offered ?? zeros;
    const isBought = phase === PURCHASE;
    const bought = (isBought && round?.bought) || zeros;
    const [most, total] = [Math.max(1e-9, ...offered), sum(bought)];
    const { equilibrium } = run.progress;
    show(bestName, equilibrium?.status === "optimal" ? "Equilibrium" : "Cheapest found");
    element.classList.toggle("no-best", !equilibrium?.prices.length);
    rows.forEach(({ choose, prices, cells, bars }, feedstock) => {
      choose.setAttribute("aria-pressed", feedstock === chosen);
      prices.draw(round, before, equilibrium);
      cells.tons.textContent = isBought ? whole(bought[feedstock]) : "–";
      cells.share.textContent = isBought
        ? `${whole(total ? (100 * bought[feedstock]) / total : 0)}\u00a0%`
        : "–";
      bars[0].style.width = `${(100 * offered[feedstock]) / most}%`;
      bars[1].style.width = `${(100 * bought[feedstock]) / most}%`;
      const part = isBought ? `${whole(bought[feedstock])} t bought of ` : "";
      const when = phase === PRICES ? " in the round before" : "";
      bars[0].parentNode.title = `${part}${whole(offered[feedstock])} t offered${when}`;
    });
    const digits = Math.max(round?.price_decimals ?? 2, equilibrium?.price_decimals ?? 2);
    if (hasZones(setup) && !setup.few_zones)
      listZones(chosen, posted.prices, equilibrium?.key_prices ?? [], digits);
  }

  return { element, draw };
}
