import { button, card, html, show, swatch, table } from "./dom.js";
import { price, spoken, sum, whole } from "./format.js";
import { colourOf, tint } from "./palette.js";

function row(name, feedstock, focus) {
  const colour = colourOf(feedstock);
  const choose = button(
    [swatch(colour), html("span", {}, spoken(name))],
    () => (focus.feedstock = focus.feedstock === name ? null : name),
    { class: "plain", title: `Show only ${spoken(name)} on the map` },
  );
  const cells = {
    price: html("td.posted"),
    best: html("td.best-price"),
    tons: html("td.bought"),
    share: html("td"),
  };
  const bars = [tint(colour, 0.25), colour].map((background) =>
    html("i", { style: { background } }),
  );
  const element = html(
    "tr",
    {},
    html("th", { scope: "row" }, choose),
    cells.price,
    cells.best,
    html("td.bars", {}, html("div", {}, bars)),
    cells.tons,
    cells.share,
  );
  return { element, choose, cells, bars };
}

/** The round's prices and purchases by feedstock. It is also the legend, and the map's filter. */
export function blend(run, { focus }) {
  const names = run.setup.feedstocks;
  const rows = names.map((name, feedstock) => row(name, feedstock, focus));
  const grid = table(
    ["Feedstock", "Door price", "Equilibrium", "Of the offers", "Bought, t", "Share"],
    rows.map(({ element }) => element),
  );

  function draw({ round, before, feedstock: chosen }) {
    const zeros = names.map(() => 0);
    const { prices = zeros, offered = zeros, bought = zeros } = round ?? {};
    const [most, total] = [Math.max(1e-9, ...offered), sum(bought)];
    const bestPrices = run.progress.equilibrium?.prices ?? [];
    const proved = run.progress.equilibrium?.status === "optimal";
    grid.rows[0].cells[2].textContent = proved ? "Equilibrium" : "Best found";
    grid.classList.toggle("no-best", !bestPrices.length);
    rows.forEach(({ choose, cells, bars }, feedstock) => {
      const move = before ? prices[feedstock] - before.prices[feedstock] : 0;
      const arrow = Math.abs(move) <= 1e-9 ? "" : move > 0 ? "▲" : "▼";
      choose.setAttribute("aria-pressed", feedstock === chosen);
      show(
        cells.price,
        round ? price(prices[feedstock]) : "–",
        html("small", { "aria-hidden": "true" }, arrow),
      );
      cells.best.textContent = bestPrices[feedstock] ? price(bestPrices[feedstock]) : "–";
      cells.tons.textContent = whole(bought[feedstock]);
      cells.share.textContent = `${whole(total ? (100 * bought[feedstock]) / total : 0)}\u00a0%`;
      bars[0].style.width = `${(100 * offered[feedstock]) / most}%`;
      bars[1].style.width = `${(100 * bought[feedstock]) / most}%`;
      bars[0].parentNode.title = `${whole(bought[feedstock])} t bought of ${whole(offered[feedstock])} t offered`;
    });
  }

  return { element: card("blend", "The blend", html("div.scroll", {}, grid)), draw };
}
