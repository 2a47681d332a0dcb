// The two tables of one supplier: its feedstocks, and the brackets of one of them.
import { button, html, swatch, table } from "./dom.js";
import { bracketsAt, nextStep, printedPrice } from "./explain.js";
import { capital, dollars, postedPrice, price, spoken, whole } from "./format.js";
import { standingIn } from "./line-history.js";
import { colourOf } from "./palette.js";

const known = (amount) => (amount == null ? "–" : whole(amount));

/** A row for each line; a click calls `pick` with its feedstock. */
export function lineTable({ feedstocks: names, rule }, feedstocks, pick) {
  const rows = feedstocks.map((feedstock) => {
    const label = [swatch(colourOf(feedstock)), html("span", {}, spoken(names[feedstock]))];
    const choose = button(label, () => pick(feedstock), { class: "plain" });
    const cells = [html("td"), html("td"), html("td"), html("td")];
    return { choose, cells, element: html("tr", {}, html("th", { scope: "row" }, choose), cells) };
  });

  function draw(lines, { number, prices }, phase, picked) {
    lines.forEach((line, at) => {
      const doorPrice = prices[line.key] ?? 0;
      const { offered, bought } = standingIn(line.history, number, phase);
      const step = nextStep(line, doorPrice);
      const more = step ? postedPrice(step.door_price) : "–";
      const texts = [printedPrice(line, doorPrice), known(offered), known(bought), more];
      rows[at].cells.forEach((cell, column) => (cell.textContent = texts[column]));
      rows[at].choose.setAttribute("aria-pressed", line.feedstock === picked);
    });
  }

  const headings = ["Feedstock", capital(rule.price_name), "Offers, t", "Sells, t", "More at"];
  return {
    element: table(
      headings,
      rows.map(({ element }) => element),
    ),
    draw,
  };
}

export function bracketTable({ line, doorPrice, standing }) {
  const rows = bracketsAt(line, doorPrice, standing.offered).map((bracket) =>
    html(
      bracket.chosen ? "tr.offered" : "tr",
      {},
      html("td", {}, whole(bracket.tons), bracket.chosen && html("span.badge.done", {}, "offered")),
      html("td", {}, price(bracket.farmgate_cost)),
      html("td", {}, postedPrice(bracket.break_even)),
      html(bracket.profit <= -0.5 ? "td.loss" : "td", {}, dollars(bracket.profit)),
    ),
  );
  return table(["Up to, t", "Farmgate", "Break-even", "Profit if all sold"], rows);
}
