import { addressOf, onThisPage } from "./address.js";
import { chart } from "./chart.js";
import { alertUser, button, card, html, show } from "./dom.js";
import { capital } from "./format.js";
import { seasonStrip } from "./season-strip.js";
import { turnStrip } from "./turn-strip.js";

const POLL_MILLIS = { running: 400, "cut-off": 2000 };
// How long a deal stays on screen before the next run plays.
const DEAL_MILLIS = 1500;

/**
 * A campaign's runs, above the one on screen. A click opens another. Each is a stop, with its `run`,
 * its `text` in the list, its `x` in the chart, and whether it `waits` for the reader's prices.
 */
export function campaignStrip(run, known, { player, focus, signal }) {
  const kind = (run.setup.turn == null ? seasonStrip : turnStrip)(run);
  let campaign = known;
  let stops = [];
  let here = -1;
  let xAt = () => null;
  let endedAt = null;

  const addressOfStop = (stop, place) =>
    addressOf({ runs: [stop.run], speed: player.speed, ...focus, ...place });

  function open(stop) {
    if (stop) location.hash = addressOfStop(stop);
  }

  const plot = chart(
    kind.label,
    signal,
    () => kind.chartOf(campaign),
    (instance) => (xAt = (pixel) => Math.round(instance.convertFromPixel("xAxis", pixel))),
  );
  function onclick({ clientX }) {
    const clicked = xAt(clientX - plot.element.getBoundingClientRect().left);
    open(stops.find(({ x }) => x === clicked));
  }
  const select = html("select", {
    "aria-label": capital(kind.noun),
    onchange: () => open(stops[select.selectedIndex]),
  });
  const [before, after] = [
    button("‹", () => open(stops[here - 1]), { "aria-label": `The ${kind.noun} before` }),
    button("›", () => open(stops[here + 1]), { "aria-label": `The next ${kind.noun}` }),
  ];
  const yourTurn = button("Go to your turn", () => open(stops.at(-1)), {
    class: "primary your-turn",
  });
  const costs = html("div.ways", { title: kind.definitions });
  const warnings = html("div.warnings");
  const element = card(
    "seasons",
    html("span.choice", {}, before, select, after, yourTurn),
    html("div.chart", { onclick }, plot.element),
    costs,
    warnings,
  );

  function draw() {
    stops = kind.stopsOf(campaign);
    here = stops.findIndex((stop) => stop.run === run.id);
    // Only new stops are added, so that an open list stays open.
    for (const { run: id, text } of stops.slice(select.length))
      select.append(html("option", { selected: id === run.id }, text));
    before.disabled = here === 0;
    after.disabled = here === stops.length - 1;
    yourTurn.hidden = after.disabled || !stops.at(-1).waits;
    show(costs, kind.tableOf(campaign));
    show(
      warnings,
      campaign.warnings.map((warning) => html("p", {}, warning)),
    );
    plot.draw();
    const { state } = campaign;
    element.dataset.state = state;
    if (run.source.served && state in POLL_MILLIS) setTimeout(refresh, POLL_MILLIS[state]);
  }

  async function refresh() {
    if (signal.aborted) return;
    try {
      campaign = await run.source.campaign(run.id);
      draw();
    } catch (problem) {
      if (!signal.aborted) alertUser(problem);
    }
  }

  /** Call it in each frame. A run that has played to its end leads on to the next. */
  function follow(wasPlaying, now) {
    endedAt = player.atDeal ? (wasPlaying ? now : endedAt) : null;
    if (endedAt != null && now - endedAt > DEAL_MILLIS && stops[here + 1]) {
      endedAt = null;
      location.replace(onThisPage(addressOfStop(stops[here + 1], { round: 0, playing: true })));
    }
  }

  draw();
  return { element, follow };
}
