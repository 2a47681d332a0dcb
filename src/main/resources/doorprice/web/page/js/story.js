import { buyerTitle } from "./buyers.js";
import { button, html, show } from "./dom.js";
import { whole } from "./format.js";
import { PHASE_NAMES } from "./phases.js";
import { offerSentences, outcomeSentence, priceSentence, reasonOf } from "./sentence.js";

function beforeAnyRound(run) {
  if (run.byHand)
    return `Post a ${run.setup.rule.price_name} for each feedstock, and see what the suppliers offer.`;
  return run.growing ? "Waiting for the first round." : "This run holds no whole round.";
}

const SENTENCES = [
  (run, moment) => [priceSentence(run, moment), reasonOf(run.setup, moment.round)],
  offerSentences,
  outcomeSentence,
];

/** Keeps an element as tall as it has been at its width, so that what is below it does not jump. */
function keepTallest(element, signal) {
  const observer = new ResizeObserver(
    ([{ contentRect }]) => (element.style.minHeight = `${contentRect.height}px`),
  );
  observer.observe(element);
  addEventListener("resize", () => (element.style.minHeight = ""), { signal });
  signal.addEventListener("abort", () => observer.disconnect());
}

/** The round's number, and its phases side by side, each told once it has begun. */
export function story(run, { player, signal }) {
  const label = html("b.round");
  const phases = PHASE_NAMES.map((name, phase) => {
    const words = name.replace("The refinery", () => buyerTitle(run.setup));
    const title = button(words, () => run.rounds.length && player.showPhase(phase), {
      class: "phase",
      "data-phase": phase + 1,
    });
    return { title, text: html("p.sentence") };
  });
  const note = html("p.note");
  const element = html(
    "section.story",
    { "aria-label": "This round" },
    label,
    phases.map(({ title, text }) => [title, text]),
    note,
  );
  let told = "";
  keepTallest(element, signal);

  function tell(moment) {
    phases.forEach(({ title, text }, phase) => {
      const isNow = phase === (moment.round ? moment.phase : 0);
      title.setAttribute("aria-current", isNow && "step");
      text.classList.toggle("now", isNow);
      if (!moment.round) show(text, isNow && beforeAnyRound(run));
      else show(text, phase <= moment.phase && SENTENCES[phase](run, moment));
    });
  }

  function draw(moment) {
    const isDeal = moment.bought && moment.number === run.progress.deal?.round;
    // A screen reader could not keep up with playback.
    element.setAttribute("aria-live", player.playing ? "off" : "polite");
    element.classList.toggle("is-deal", isDeal);
    label.textContent = `${isDeal ? "The deal: round" : "Round"} ${whole(Math.max(1, moment.number))}`;
    const place = [moment.number, moment.phase, run.growing, run.byHand].join();
    if (place !== told) tell(moment);
    told = place;
    const { number } = moment.posted;
    const standsIn = !run.source.served && number > 0 && number !== moment.number;
    note.textContent = standsIn
      ? `This file lacks this round's single prices. They, and a supplier's panel, are from round ${whole(number)}.`
      : "";
  }

  return { element, draw };
}
