import { buyerPhrase, buyerTitle } from "./buyers.js";
import { button, html, show } from "./dom.js";
import { declineSum, explain, payment, readSale } from "./explain.js";
import { capital, dollars, spoken, sum, tons, whole } from "./format.js";
import { latest } from "./latest.js";
import { standingAt, standingIn } from "./line-history.js";
import { curveChart, historyChart } from "./supplier-charts.js";
import { bracketTable, lineTable } from "./supplier-tables.js";
import { hasZones, pricedBySupplier, zonePhrase } from "./zones.js";

const section = (name, title, body) => html(`div.${name}`, {}, html("h3", {}, title), body);

/** One supplier, a feedstock at a time: its curve, its brackets, its history and its reasons. */
export function supplierPanel(run, stage) {
  const { focus, signal } = stage;
  let moment = null;
  let loaded = { supplier: -1, lines: [] };
  let sold = { number: 0 };
  let picked = -1;
  let current = {};
  let lineRows = null;
  let openings = 0;

  const title = html("span.title");
  const lineList = html("div.scroll");
  const verdict = html("p.verdict");
  const terms = html("p.terms", { hidden: run.setup.rule.standard });
  const brackets = html("div.scroll", { tabindex: 0, role: "group", "aria-label": "Brackets" });
  const curve = curveChart(run.setup, signal, () => current);
  const history = historyChart(run, stage, () => current);
  const close = button("×", () => (focus.supplier = null), {
    class: "close",
    "aria-label": "Close the supplier",
  });
  const element = html(
    "section.card.supplier-panel",
    {},
    html("h2", {}, title, close),
    verdict,
    terms,
    html(
      "div.details",
      {},
      html("div.lines", {}, lineList),
      section(
        "curve",
        "Supply curve; the whole offer's profit is shaded",
        html("div.chart", {}, curve.element),
      ),
      section("brackets", "Profit by bracket", brackets),
      section("history", "History: offered (pale) and sold", history.element),
    ),
  );
  element.classList.toggle("zoned", hasZones(run.setup));

  function pick(feedstock) {
    picked = feedstock;
    focus.line = run.setup.feedstocks[feedstock];
    render();
  }

  // Opens on the feedstock in the address, or that the map shows, or else on the one that matters most.
  function introduce() {
    const supplier = run.setup.suppliers[loaded.supplier];
    const { name, id, miles, feedstocks, zone } = supplier;
    const facts = [
      name !== id && id,
      `${whole(miles)} miles from ${buyerPhrase(run.setup)}`,
      zone >= 0 &&
        (pricedBySupplier(run.setup) ? "prices of its own" : zonePhrase(run.setup, zone)),
      !run.setup.strategy.truthful &&
        (supplier.follows_strategy ? `follows ${run.setup.strategy.name}` : "truthful"),
    ];
    show(title, html("b", {}, name), html("small", {}, facts.filter(Boolean).join(" · ")));
    const weight = ({ feedstock, history: past }) => {
      if (run.setup.feedstocks[feedstock] === focus.line) return Infinity;
      const { offered, bought } = standingAt(past, moment.number);
      return feedstock === moment.feedstock ? Number.MAX_VALUE : bought * 1e6 + offered;
    };
    picked = [...loaded.lines].sort((one, other) => weight(other) - weight(one))[0]?.feedstock;
    focus.line ??= run.setup.feedstocks[picked];
    lineRows = lineTable(run.setup, feedstocks, pick);
    show(lineList, lineRows.element);
    if (matchMedia("(max-width: 900px)").matches) element.scrollIntoView({ block: "start" });
  }

  /** What it earns, and the sum behind any tons that were left. */
  function saleSentences({ line, doorPrice, round, standing }) {
    if (!moment.bought || sold.number !== round || !(standing.offered > 0)) return null;
    if (!sold.sales) return " This file lacks the sums of this round's sales.";
    const saleOf = ({ place }) => readSale(sold.sales[place] ?? [0]);
    const sale = saleOf(line);
    const all = dollars(sum(loaded.lines.map((each) => saleOf(each).profit)));
    const verb = round === run.progress.deal?.round ? "earns" : "would earn";
    return [
      sale.charges && ` ${declineSum(line, doorPrice, sale, run.rounds[round - 1])}`,
      sale.profit != null && [
        ` It ${verb} `,
        html("b.earned", {}, dollars(sale.profit)),
        standing.bought > 0 ? ` on the ${tons(standing.bought)} sold` : " on this feedstock",
        loaded.lines.length > 1 ? `, and ${all} on all its feedstocks.` : ".",
      ],
    ];
  }

  function render() {
    // Tons go by the round of the prices, which may lag, so that the sums always agree.
    const { number, prices } = moment.posted;
    lineRows.draw(loaded.lines, moment.posted, moment.phase, picked);
    const line = loaded.lines.find(({ feedstock }) => feedstock === picked);
    element.classList.toggle("no-lines", !line);
    if (!line) {
      verdict.textContent = "This supplier has nothing to sell at any price.";
      show(terms);
      return;
    }
    const secret = !line.brackets.length;
    const follows = run.setup.suppliers[loaded.supplier].follows_strategy;
    const doorPrice = prices[line.key] ?? 0;
    const { charges } = readSale((sold.number === number && sold.sales?.[line.place]) || []);
    const standing = { ...standingIn(line.history, number, moment.phase), charges };
    current = { line, doorPrice, round: number, standing };
    element.classList.toggle("secret", secret);
    show(
      verdict,
      html("b", {}, `${capital(spoken(run.setup.feedstocks[picked]))}. `),
      number > 0
        ? explain(line, doorPrice, standing, follows, buyerTitle(run.setup))
        : "No price has been posted yet.",
      saleSentences(current),
      secret && " Its costs stay hidden until you finish.",
    );
    show(terms, number > 0 && payment(line, doorPrice));
    show(brackets, bracketTable(current));
    curve.draw();
    history.draw(moment.settled, line);
  }

  const fetchSupplier = latest(
    (supplier) => run.source.supplier(run.id, supplier),
    ({ lines }, supplier) => {
      if (supplier !== moment.supplier) return;
      const isNew = supplier !== loaded.supplier;
      loaded = { supplier, lines };
      if (isNew) introduce();
      render();
    },
    signal,
  );

  const fetchSales = latest(
    (number) => run.source.sales(run.id, number),
    (sales, number) => {
      sold = { number, sales };
      if (!element.hidden && loaded.supplier === moment.supplier) render();
    },
    signal,
  );

  function draw(now) {
    if (now.supplier !== moment?.supplier) openings++;
    if (moment && now.supplier !== moment.supplier) focus.line = null;
    moment = now;
    element.hidden = moment.supplier < 0;
    if (element.hidden) {
      loaded = { supplier: -1, lines: [] };
      return;
    }
    fetchSupplier(moment.supplier, openings, run.rounds.length, run.live);
    if (moment.bought && moment.posted.number > 0) fetchSales(moment.posted.number, run.live);
    if (loaded.supplier === moment.supplier) render();
  }

  return { element, draw };
}
