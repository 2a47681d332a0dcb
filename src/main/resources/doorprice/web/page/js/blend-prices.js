// The price columns of the blend's table. Each kind has `headings`, and a `cellsFor` that gives a
// feedstock's `cells` and a `draw` of the round, the one before it and the equilibrium.
import { capital, postedPrice, roundedUp } from "./format.js";
import { html, show } from "./dom.js";
import { keysByFeedstock, priceRange, zoneLabel, zonePhrase } from "./zones.js";

/** Which way a price moved as it is printed, if there is one now and one before. */
function arrow(now, before, digits) {
  const move = roundedUp(now, digits) - roundedUp(before, digits);
  const sign = !move ? "" : move > 0 ? "▲" : "▼";
  return html("small", { "aria-hidden": "true" }, sign);
}

/** One column for the round and one for the equilibrium; under zones, each holds a range. */
export function feedstockColumns({ rule }, bestName) {
  function cellsFor(feedstock) {
    const [posted, best] = [html("td.posted"), html("td.best-price.best-column")];
    function draw(round, before, equilibrium) {
      // The ends of a range may move apart, so it has no arrow.
      const earlier = round?.lowest_prices ? undefined : before?.prices[feedstock];
      const move = arrow(round?.prices[feedstock], earlier, round?.price_decimals);
      show(posted, round ? priceRange(round, feedstock) : "–", move);
      best.textContent = equilibrium?.prices[feedstock] ? priceRange(equilibrium, feedstock) : "–";
    }
    return { cells: [posted, best], draw };
  }
  return { headings: [[capital(rule.price_name)], [bestName, { class: "best-column" }]], cellsFor };
}

/** A column for each zone, whose cells hold the round's price and the equilibrium's. */
export function zoneColumns(setup) {
  const keys = keysByFeedstock(setup);
  function cellsFor(feedstock) {
    const cells = setup.zones.map(() => html("td.zone"));
    function draw(round, before, equilibrium) {
      for (const key of keys[feedstock]) {
        const move = arrow(round?.key_prices[key], before?.key_prices[key], round?.price_decimals);
        const text = (list) => postedPrice(list.key_prices[key], list.price_decimals);
        const best = equilibrium?.key_prices[key] ? text(equilibrium) : "–";
        show(
          cells[setup.keys[key].zone],
          html("span.posted", {}, round ? text(round) : "–", move),
          html("span.best-price.best-column", {}, best),
        );
      }
    }
    return { cells, draw };
  }
  const headings = setup.zones.map((name, zone) => [
    html("span", {}, zoneLabel(setup, zone)),
    { class: "zone", title: capital(zonePhrase(setup, zone)) },
  ]);
  return { headings, cellsFor };
}
