import { blend } from "./blend.js";
import { costChart } from "./cost-chart.js";
import { html } from "./dom.js";
import { figures } from "./figures.js";
import { handForm } from "./hand-form.js";
import { heading } from "./heading.js";
import { limits } from "./limits.js";
import { map } from "./map.js";
import { PURCHASE } from "./phases.js";
import { postedPrices } from "./posted-prices.js";
import { priceChart } from "./price-chart.js";
import { story } from "./story.js";
import { supplierPanel } from "./supplier-panel.js";
import { transcript } from "./transcript.js";

/**
 * Everything about one run. Each part has an `element`, and a `draw` that is given a moment:
 * - the round's `number`, that `round` and the one `before` (undefined if there is none);
 * - its `phase`, the `progress` of that, and whether the refinery has `bought`;
 * - the number of the last round in which it has, as `settled`;
 * - the prices `posted`, by key;
 * - the `agent` in focus, and the indexes of the `feedstock` and `supplier` in focus (-1 for none).
 * A part that moves within a phase also has an `animate`, which is given each new progress.
 */
export function pane(run, stage) {
  const parts = [];
  function build(...makers) {
    const made = makers.map((make) => make(run, stage));
    parts.push(...made);
    return made.map((part) => part.element);
  }
  const element = html(
    "article.pane",
    {},
    build(heading, story, figures, handForm),
    html(
      "div.cards",
      {},
      html("div.map-column", {}, build(map, limits)),
      build(transcript),
      html("div.chart-column", {}, build(priceChart, costChart, blend)),
      build(supplierPanel),
    ),
  );
  const postedIn = postedPrices(run, stage.signal, draw);
  let animated = null;

  function draw() {
    const { number, phase, progress } = stage.player.placeOf(run);
    const bought = phase === PURCHASE;
    const moment = {
      number,
      round: run.rounds[number - 1],
      before: run.rounds[number - 2],
      phase,
      progress,
      bought,
      settled: bought ? number : number - 1,
      posted: postedIn(number),
      agent: stage.focus.agent,
      feedstock: run.setup.feedstocks.indexOf(stage.focus.feedstock),
      supplier: run.setup.suppliers.findIndex(({ id }) => id === stage.focus.supplier),
    };
    element.dataset.round = number;
    element.dataset.phase = phase + 1;
    element.dataset.state = run.progress.state;
    element.classList.toggle("with-supplier", moment.supplier >= 0);
    for (const part of parts) part.draw(moment);
    animated = null;
  }

  function animate(progress) {
    if (progress !== animated) for (const part of parts) part.animate?.(progress);
    animated = progress;
  }

  return { element, draw, animate };
}
