import { tip } from "./chart.js";
import { card, html, show, swatch } from "./dom.js";
import { capital, price, spoken, sum, tons, whole } from "./format.js";
import { latest } from "./latest.js";
import { mapDrawing } from "./map-drawing.js";
import { mapLayout } from "./map-layout.js";
import { zoneLegend } from "./map-zones.js";
import { zoomable } from "./map-zoom.js";
import { colourOf, MUTED, tint } from "./palette.js";
import { clipped, pricedBySupplier, zonePhrase } from "./zones.js";

/** Regroups tons by line into tons by supplier and feedstock, of one feedstock or (-1) of all. */
function tradesOf({ suppliers, feedstocks }, lines, only) {
  let line = 0;
  return suppliers.map((supplier) => {
    const trade = { offered: feedstocks.map(() => 0), bought: feedstocks.map(() => 0) };
    for (const feedstock of supplier.feedstocks) {
      if (lines && (only < 0 || only === feedstock)) {
        trade.offered[feedstock] = lines.offered[line];
        trade.bought[feedstock] = lines.bought[line];
      }
      line++;
    }
    return trade;
  });
}

// The keyboard's way onto the map.
function finder(suppliers, focus) {
  const byName = new Intl.Collator("en", { numeric: true });
  const sorted = [...suppliers].sort((one, other) => byName.compare(one.name, other.name));
  const isShared = ({ name }, at) => name === sorted[at - 1]?.name || name === sorted[at + 1]?.name;
  return html(
    "select",
    { "aria-label": "Supplier", onchange: ({ target }) => (focus.supplier = target.value || null) },
    html("option", { value: "" }, "Find a supplier…"),
    sorted.map((supplier, at) =>
      html(
        "option",
        { value: supplier.id },
        isShared(supplier, at) ? `${supplier.name} (${supplier.id})` : supplier.name,
      ),
    ),
  );
}

function legend(layout, drawing) {
  return html(
    "p.key",
    {},
    html("span", {}, swatch(drawing.idle), "no offer"),
    html("span", {}, swatch(tint(MUTED, 0.35)), "pale: offers"),
    html("span", {}, swatch(MUTED), drawing.withPies ? "pie: tons sold" : "strong: sells"),
    layout.refinery && html("span", {}, html("i.swatch.site"), "refinery"),
    layout.kind === "distance" &&
      html("span", {}, layout.sectors ? "Directions show only zones." : "Directions mean nothing."),
    layout.states.length > 0 && html("span.credit", {}, "Shapes: US Census Bureau"),
  );
}

/** What a supplier sold of its offers. Under zones, also its zone and each of its prices. */
function supplierTip(setup, supplier, { offered, bought }, moment) {
  const { name, miles, zone, feedstocks, keys } = setup.suppliers[supplier];
  const rows = feedstocks.flatMap((feedstock, line) => {
    const label = spoken(setup.feedstocks[feedstock]);
    const posted =
      zone >= 0 && [-1, feedstock].includes(moment.feedstock) && moment.posted.prices[keys[line]];
    const sold =
      offered[feedstock] > 0 && `${whole(bought[feedstock])} of ${tons(offered[feedstock])}`;
    return sold || posted
      ? [[colourOf(feedstock), posted ? `${label} at ${price(posted)}` : label, sold || "–"]]
      : [];
  });
  if (zone >= 0 && !pricedBySupplier(setup))
    rows.unshift([null, clipped(capital(zonePhrase(setup, zone)), 44), ""]);
  return tip(`${name}, ${whole(miles)} miles: ${sum(offered) > 0 ? "sold" : "no offer"}`, rows);
}

/** Who offers and who sells in the round on screen. */
export function map(run, { focus, signal }) {
  const { suppliers, feedstocks } = run.setup;
  const layout = mapLayout(run.setup);
  const drawing = mapDrawing(layout, run.setup);
  const title = html("span.title");
  const select = finder(suppliers, focus);
  const hover = html("div.hover", { hidden: true });
  const supplierAt = ({ target }) => target.dataset.supplier;
  const onclick = (event) => (focus.supplier = suppliers[supplierAt(event)]?.id ?? null);
  const onpointerleave = () => (hover.hidden = true);
  const frame = html(
    "div.frame",
    { onclick, onpointermove, onpointerleave },
    drawing.element,
    zoomable(drawing.element, layout),
    hover,
  );
  const element = card(
    "map",
    [title, select],
    frame,
    zoneLegend(run.setup, drawing.highlight),
    legend(layout, drawing),
  );
  element.dataset.kind = layout.kind;
  let shown = { feedstock: -1, supplier: -1, posted: { prices: [] } };
  let lines = null;
  let trades = [];

  function onpointermove(event) {
    const supplier = supplierAt(event);
    hover.hidden = supplier == null || event.pointerType === "touch";
    if (hover.hidden) return;
    show(hover, supplierTip(run.setup, supplier, trades[supplier], shown));
    const box = frame.getBoundingClientRect();
    const [x, y] = [event.clientX - box.left, event.clientY - box.top];
    hover.style.left = `${Math.max(0, Math.min(x + 14, box.width - hover.offsetWidth))}px`;
    hover.style.top = `${y > box.height / 2 ? y - hover.offsetHeight - 14 : y + 18}px`;
  }

  function paint() {
    trades = tradesOf(run.setup, lines, shown.feedstock);
    drawing.paint(trades);
    const having = (side) => whole(trades.filter((trade) => sum(trade[side]) > 0).length);
    const what = shown.feedstock < 0 ? "" : ` ${spoken(feedstocks[shown.feedstock])}`;
    title.textContent = `${having("offered")} of ${whole(suppliers.length)} offer${what}, ${having("bought")} sell`;
    drawing.element.setAttribute("aria-label", `Map of suppliers: ${title.textContent}`);
  }

  const fetchLines = latest(
    (number) => run.source.lines(run.id, number),
    (answer, number) => {
      lines = answer;
      paint();
      element.dataset.round = number;
    },
    signal,
  );

  function draw(moment) {
    const before = shown;
    shown = moment;
    if (moment.feedstock !== before.feedstock) paint();
    if (moment.supplier !== before.supplier) {
      drawing.outline(moment.supplier);
      select.value = suppliers[moment.supplier]?.id ?? "";
    }
    if (moment.number > 0) fetchLines(moment.number);
  }

  paint();
  return { element, draw };
}
