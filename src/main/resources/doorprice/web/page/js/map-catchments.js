// Each buyer's catchment, as the colour of each supplier on the map.
import { buyerIndex, buyerPhrase } from "./buyers.js";
import { button, html, swatch } from "./dom.js";
import { sum, tons } from "./format.js";
import { colourOf, tint } from "./palette.js";

/** Null for a run with no rivals. It has the parts of a harvest, whose place it takes. */
export function mapCatchments(run, focus, { withPies, idle }) {
  const { setup } = run;
  const { rivals } = setup;
  if (!rivals) return null;
  const isShown = () => focus.buyers !== "off";
  const own = buyerIndex(setup, rivals.buyer);
  let bought = [];
  let held = [];

  /** Between purchases, the buyer keeps the tons of its last on the map. */
  function paintOf(trades, { isBought, isDeal, feedstock }) {
    if (isBought) bought = trades.map((trade) => sum(trade.bought));
    held = trades.map((trade, supplier) =>
      rivals.buyers.map((buyer, at) => (at === own ? (bought[supplier] ?? 0) : 0)),
    );
    const inFocus = (lines) => lines.filter((line) => [-1, line.feedstock].includes(feedstock));
    const lost = isDeal ? inFocus(run.progress.outbid) : [];
    for (const line of inFocus(rivals.holds))
      held[line.supplier][buyerIndex(setup, line.buyer)] += line.tons;
    for (const line of lost) held[line.supplier][buyerIndex(setup, line.buyer)] -= line.tons;
    held = held.map((amounts) => amounts.map((amount) => (amount > 1e-3 ? amount : 0)));
    const leader = (amounts) => colourOf(amounts.indexOf(Math.max(...amounts)));
    return {
      colours: held.map((amounts) =>
        sum(amounts) > 0 ? tint(leader(amounts), withPies ? 0.36 : 1) : idle,
      ),
      pies: held,
      marked: [...new Set(lost.map(({ supplier }) => supplier))],
    };
  }

  const rowsOf = (supplier) =>
    (isShown() ? (held[supplier] ?? []) : []).flatMap((amount, at) =>
      amount > 0 && at !== own
        ? [[colourOf(at), `held for ${buyerPhrase(setup, rivals.buyers[at].name)}`, tons(amount)]]
        : [],
    );

  return {
    toggle: button("Buyers", () => (focus.buyers = isShown() ? "off" : null), { class: "overlay" }),
    isShown,
    paintOf,
    rowsOf,
    legend: html(
      "p.key",
      {},
      rivals.buyers.map(({ name }, at) =>
        html("span", {}, swatch(colourOf(at)), html("bdi", {}, name)),
      ),
      html("span", {}, html("i.swatch.changed"), "tons change hands in the deal"),
    ),
  };
}
