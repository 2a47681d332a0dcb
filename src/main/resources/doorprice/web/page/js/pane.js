import { blend } from "./blend.js";
import { costChart } from "./cost-chart.js";
import { html } from "./dom.js";
import { figures } from "./figures.js";
import { handForm } from "./hand-form.js";
import { heading } from "./heading.js";
import { limits } from "./limits.js";
import { map } from "./map.js";
import { postedPrices } from "./posted-prices.js";
import { priceChart } from "./price-chart.js";
import { story } from "./story.js";
import { supplierPanel } from "./supplier-panel.js";

/**
 * Everything about one run. Each part has an `element`, and a `draw` that is given the round's
 * `number`, that `round` and the one `before` (undefined if there is none), the prices `posted` by
 * key, and the indexes of the `feedstock` and `supplier` in focus (-1 for none).
 */
export function pane(run, stage) {
  const build = (...parts) => parts.map((part) => part(run, stage));
  const above = build(heading, story, figures, handForm);
  const cards = build(map, priceChart, costChart, blend, limits, supplierPanel);
  const elementsOf = (parts) => parts.map((part) => part.element);
  const element = html(
    "article.pane",
    {},
    elementsOf(above),
    html("div.cards", {}, elementsOf(cards)),
  );
  const postedIn = postedPrices(run, stage.signal, draw);

  function draw() {
    const number = stage.player.roundOf(run);
    const moment = {
      number,
      round: run.rounds[number - 1],
      before: run.rounds[number - 2],
      posted: postedIn(number),
      feedstock: run.setup.feedstocks.indexOf(stage.focus.feedstock),
      supplier: run.setup.suppliers.findIndex(({ id }) => id === stage.focus.supplier),
    };
    element.dataset.round = number;
    element.dataset.state = run.progress.state;
    element.classList.toggle("with-supplier", moment.supplier >= 0);
    for (const part of [...above, ...cards]) part.draw(moment);
  }

  return { element, draw };
}
