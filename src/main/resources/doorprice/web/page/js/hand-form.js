import { button, html } from "./dom.js";
import { whole } from "./format.js";
import { adviceAfter } from "./hand-advice.js";
import { askToFinish, BY_HAND, endingOf, limitWarning } from "./hand-ending.js";
import { feedstockFields, followAdvice, zoneFields } from "./hand-fields.js";
import { once, submittedOnce } from "./one-press.js";
import { hasZones, pricedBySupplier } from "./zones.js";

// The inputs of forms that have left the screen, by the run and the round that they were for.
const drafts = new Map();

/** Keeps prices that are typed but not posted through a change of theme or of address. */
function keepDraft(form, run, signal) {
  const key = () => `${run.id} ${run.rounds.length}`;
  const inputs = [...form.querySelectorAll("input")];
  drafts.get(key())?.forEach(({ value, checked }, at) => {
    // The switch to zones comes before the fields that it fills.
    Object.assign(inputs[at], { value, checked });
    inputs[at].dispatchEvent(new Event("change"));
  });
  signal.addEventListener("abort", () => drafts.set(key(), inputs));
}

/** A price for each feedstock, with a switch to one for each zone if there are few. */
function priceFields(setup, round) {
  const together = feedstockFields(setup, round);
  const zone = pricedBySupplier(setup) ? "supplier" : "zone";
  if (!setup.few_zones) {
    const note = `Each serves all ${whole(setup.zones.length)} ${zone}s.`;
    const beside = hasZones(setup) && html("span.key", {}, note);
    return { beside, elements: together.element, inputs: () => together.inputs };
  }
  const apart = zoneFields(setup, round);
  const checked = round?.key_prices.some(
    (price, key) => price !== round.prices[setup.keys[key].feedstock],
  );
  const separate = html("input", { type: "checkbox", name: "separate", checked, onchange });
  const inUse = () => (separate.checked ? apart : together);

  function showInUse() {
    for (const fields of [together, apart]) {
      fields.element.hidden = fields !== inUse();
      // A hidden field with a bad value would block the form without a word.
      fields.inputs.forEach((input) => (input.disabled = fields.element.hidden));
    }
  }

  // Zones start from their feedstock's price, and a feedstock from its zones' highest.
  function onchange() {
    if (!separate.checked) together.inputs.forEach((input) => (input.value = ""));
    for (const { name, feedstock } of setup.keys) {
      const [ofZone, ofAll] = [
        apart.inputs.get(name),
        together.inputs.get(setup.feedstocks[feedstock]),
      ];
      if (separate.checked) ofZone.value = ofAll.value;
      else if (+ofZone.value > +ofAll.value) ofAll.value = ofZone.value;
    }
    showInUse();
  }

  showInUse();
  return {
    beside: html("label.separate", {}, separate, `A price for each ${zone}`),
    elements: [together.element, apart.element],
    inputs: () => inUse().inputs,
  };
}

const startingHint = ({ rising_prices: rising, rivals }) =>
  (rivals?.floors.some((floor) => floor > 0)
    ? "You have been outbid. A price at which you bought this season is your floor: anything lower counts as that."
    : "These starting prices are a guess from haulage, handling and heat. You do not know what it costs to grow the feedstocks.") +
  (rising ? " They start low, because no price may fall." : "") +
  " If you leave, the game waits on the start page until the server stops.";

/** Where a person posts the refinery's prices. Once the game is over, it says why. */
export function handForm(run, { player, signal }) {
  const fields = priceFields(run.setup, run.rounds.at(-1));
  const post = html("button.primary.post");
  const finish = button("Finish", once(finishGame), {
    class: "finish",
    title: "Take your best round as the deal",
  });
  const advice = html("span", { role: "status" });
  const fillIn = button(
    "Fill that in",
    () => {
      const round = run.rounds.at(-1);
      followAdvice(run.setup, fields.inputs(), round, adviceAfter(run.setup, round));
    },
    { class: "fill-in" },
  );
  const problem = html("p.problem", { role: "alert" });
  const limit = html("p.limit", { role: "status" });
  const form = html(
    "form.card.hand",
    { onsubmit: submit, oninput: () => (problem.textContent = ""), ...submittedOnce },
    html("h2", {}, `Your ${run.setup.rule.price_name}s, $ a ton`, fields.beside),
    fields.elements,
    html("div.choices", {}, post, finish),
    html("p.advice", {}, advice, fillIn),
    limit,
    problem,
  );
  if (run.byHand) keepDraft(form, run, signal);
  const ending = html("p.card.hand-ending", { role: "status" });
  const element = html("div", {}, form, ending);

  const ready = () => run.byHand && run.progress.live.waiting_for === run.rounds.length + 1;

  function send(command) {
    if (!ready() || run.pending) return;
    problem.textContent = "";
    player.follow();
    run
      .command({ ...command, round: run.rounds.length + 1 })
      .catch((refusal) => (problem.textContent = refusal.message));
  }

  function finishGame() {
    if (ready() && !run.pending) askToFinish(run, () => send({ action: "finish" }));
  }

  function submit(event) {
    event.preventDefault();
    const prices = [...fields.inputs()].map(([name, input]) => [name, +input.value]);
    send({ action: "post", prices: Object.fromEntries(prices) });
  }

  function draw({ settled }) {
    ending.textContent = run.setup.policy === BY_HAND ? endingOf(run) : "";
    ending.hidden = !ending.textContent;
    form.hidden = !run.byHand;
    element.hidden = form.hidden && ending.hidden;
    if (form.hidden) return;
    if (ready()) limit.textContent = limitWarning(run);
    // Advice waits until the round has been shown to its end.
    const next = settled === run.rounds.length ? adviceAfter(run.setup, run.rounds.at(-1)) : null;
    advice.textContent = run.rounds.length ? (next?.text ?? "") : startingHint(run.setup);
    fillIn.hidden = !next?.feedstocks.length;
    post.textContent = `Post round ${run.rounds.length + 1}`;
    // Not "disabled", which would drop the keyboard's focus between rounds.
    for (const control of [post, finish]) control.setAttribute("aria-disabled", !ready());
  }

  return { element, draw };
}
