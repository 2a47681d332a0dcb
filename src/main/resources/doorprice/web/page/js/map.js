import { card, html, swatch } from "./dom.js";
import { count, hours, spoken, sum, whole } from "./format.js";
import { latest } from "./latest.js";
import { mapCatchments } from "./map-catchments.js";
import { mapDrawing } from "./map-drawing.js";
import { mapHarvest } from "./map-harvest.js";
import { mapLayout } from "./map-layout.js";
import { messageLayer } from "./map-messages.js";
import { mapTooltip } from "./map-tooltip.js";
import { beforePurchase, tradesOf } from "./map-trades.js";
import { zoneLegend } from "./map-zones.js";
import { mapView, zoomable } from "./map-zoom.js";
import { MUTED, tint } from "./palette.js";
import { arrival, hoursAt, hoursOpen, OFFERS, PRICES, PURCHASE } from "./phases.js";
import { readReply } from "./replies.js";
import { namedSuppliers } from "./sentence.js";
import { supplierOptions } from "./supplier-options.js";

// A large map is slow to repaint, so its replies change its colours this many times in a phase.
const REPAINTS = 10;

// The keyboard's way onto the map.
function finder(suppliers, focus) {
  return html(
    "select",
    { "aria-label": "Supplier", onchange: ({ target }) => (focus.supplier = target.value || null) },
    html("option", { value: "" }, "Find a supplier…"),
    supplierOptions(suppliers),
  );
}

function legend({ push_back: pushBack }, layout, drawing) {
  return html(
    "p.key",
    {},
    html("span", {}, swatch(drawing.idle), "no offer"),
    html("span", {}, swatch(tint(MUTED, 0.35)), "offers"),
    html("span", {}, swatch(MUTED), drawing.withPies ? "pie: tons sold" : "sells"),
    pushBack && html("span", {}, html("b.silent", {}, "× "), "no reply in time"),
    layout.refinery && html("span", {}, html("i.swatch.site"), "refinery"),
    layout.kind === "distance" &&
      html("span", {}, layout.sectors ? "Directions show only zones." : "Directions mean nothing."),
  );
}

function titleOf({ suppliers, feedstocks }, trades, { phase, feedstock, isShort }) {
  if (phase === PRICES) return `Prices go to ${count(suppliers.length, "supplier")}`;
  const having = (side) => whole(trades.filter((trade) => sum(trade[side]) > 0).length);
  const what = feedstock < 0 ? "" : ` ${spoken(feedstocks[feedstock])}`;
  const sell = phase === PURCHASE ? `, ${having("bought")} ${isShort ? "would sell" : "sell"}` : "";
  return `${having("offered")} of ${whole(suppliers.length)} offer${what}${sell}`;
}

/** Who is told, who offers and who sells, in the round and phase on screen. */
export function map(run, { focus, signal }) {
  const { setup } = run;
  const layout = mapLayout(setup);
  const drawing = mapDrawing(layout, setup);
  const overlay = mapCatchments(run, focus, drawing) ?? mapHarvest(run, focus, drawing);
  const key = legend(setup, layout, drawing);
  const messages = messageLayer(layout);
  const [title, clock] = [html("span.title"), html("span.clock")];
  const select = finder(setup.suppliers, focus);
  const { canvas, supplierAt } = drawing.bodies;
  const onclick = (event) => (focus.supplier = setup.suppliers[supplierAt(event)]?.id ?? null);
  const frame = html(
    "div.frame",
    { onclick },
    canvas,
    drawing.element,
    messages.element,
    drawing.names.element,
    layout.states.length > 0 && html("small.credit", {}, "Shapes: US Census"),
    zoomable(drawing.element, layout, fit),
  );
  const tooltip = mapTooltip(setup, frame, supplierAt, overlay?.rowsOf);
  frame.append(tooltip.element);
  const element = card(
    "map",
    [html("span", {}, title, clock), overlay?.toggle, select],
    frame,
    zoneLegend(setup, drawing.highlight),
    key,
    overlay?.legend,
  );
  element.dataset.kind = layout.kind;

  let moment = { number: 0, phase: PURCHASE, feedstock: -1, supplier: -1, posted: { prices: [] } };
  let progress = 1;
  // A round's lines take a moment to come, and until then the map stays as it was.
  let loaded = { number: 0, lines: null, replies: null };
  let atEnd = [];
  let trades = [];
  let phase = PURCHASE;
  let awaited = -1;
  let view = null;
  let showsOverlay = null;
  let outbid = 0;

  const isDeal = () => loaded.number === run.progress.deal?.round;
  const loadedRound = () => run.rounds[loaded.number - 1];

  function drawNames() {
    if (!view) return;
    const round = loadedRound();
    const news = round ? namedSuppliers(setup, round, phase) : [];
    drawing.names.draw(
      view,
      atEnd,
      moment.supplier < 0 ? news : [moment.supplier, ...news],
      phase === PURCHASE,
    );
  }

  function fit() {
    view = mapView(drawing.element, layout);
    if (!view) return;
    drawing.fit(view);
    messages.fit(view);
    tooltip.draw();
    drawNames();
  }

  function awaitedReplies() {
    if (phase === PURCHASE) return [];
    if (phase === PRICES) return loaded.replies;
    const reached = drawing.withPies ? progress : Math.floor(progress * REPAINTS) / REPAINTS;
    return loaded.replies.filter(({ delay }) => arrival(loadedRound(), delay) > reached);
  }

  function paint(replies) {
    awaited = replies.length;
    trades = phase === PURCHASE ? atEnd : beforePurchase(atEnd, replies, moment.feedstock);
    const isBought = phase === PURCHASE;
    const scene = { isBought, isDeal: isBought && isDeal(), feedstock: moment.feedstock };
    drawing.paint(trades, isBought, showsOverlay ? overlay.paintOf(trades, scene) : {});
    title.textContent = titleOf(setup, trades, {
      phase,
      feedstock: moment.feedstock,
      isShort: loadedRound()?.feasible === false,
    });
    drawing.element.setAttribute("aria-label", `Map of suppliers: ${title.textContent}`);
    tooltip.update(trades, { ...moment, bought: phase === PURCHASE });
  }

  function setScene() {
    phase = loaded.replies ? moment.phase : PURCHASE;
    atEnd = tradesOf(setup, loaded.lines, moment.feedstock);
    paint(awaitedReplies());

    messages.setScene(phase, loadedRound(), loaded.replies, atEnd);
    drawNames();
    drawProgress();
    element.dataset.phase = phase + 1;
  }

  function drawProgress() {
    messages.animate(progress);
    const round = loadedRound();
    const isTimed = phase === OFFERS && hoursOpen(round) > 0 && setup.times_replies;
    const time = isTimed ? ` after ${hours(hoursAt(round, progress))}` : "";
    if (clock.textContent !== time) clock.textContent = time;
  }

  const fetchRound = latest(
    (number, inPhases) =>
      Promise.all([
        number === loaded.number ? loaded.lines : run.source.lines(run.id, number),
        inPhases ? run.source.replies(run.id, number) : null,
      ]),
    ([lines, replies], number) => {
      loaded = { number, lines, replies: replies?.map(readReply) ?? null };
      setScene();
      element.dataset.round = number;
    },
    signal,
  );

  const isLoaded = () =>
    loaded.number === moment.number && (moment.bought || loaded.replies != null);

  function draw(now) {
    const before = moment;
    moment = now;
    progress = now.progress;
    if (now.supplier !== before.supplier) {
      drawing.outline(now.supplier);
      select.value = setup.suppliers[now.supplier]?.id ?? "";
      drawNames();
    }
    if (overlay && overlay.isShown() !== showsOverlay) {
      showsOverlay = overlay.isShown();
      overlay.toggle.setAttribute("aria-pressed", showsOverlay);
      [key.hidden, overlay.legend.hidden] = [showsOverlay, !showsOverlay];
      setScene();
    }
    if (run.progress.outbid.length !== outbid) {
      outbid = run.progress.outbid.length;
      setScene();
    }
    if (now.feedstock !== before.feedstock || (isLoaded() && now.phase !== phase)) setScene();
    else tooltip.update(trades, { ...moment, bought: phase === PURCHASE });
    // Whole rounds need no replies, but a round that has them keeps them.
    const inPhases = !now.bought || (loaded.number === now.number && loaded.replies != null);
    if (now.number > 0) fetchRound(now.number, inPhases);
  }

  function animate(now) {
    progress = now;
    if (!isLoaded()) return;
    const replies = phase === OFFERS && awaitedReplies();
    if (replies && replies.length !== awaited) paint(replies);
    drawProgress();
  }

  const observer = new ResizeObserver(fit);
  observer.observe(frame);
  signal.addEventListener("abort", () => observer.disconnect());
  setScene();
  return { element, draw, animate };
}
