import { html } from "./dom.js";
import { whole } from "./format.js";
import { sentence } from "./sentence.js";

function beforeAnyRound(run) {
  if (run.byHand)
    return `Post a ${run.setup.rule.price_name} for each feedstock, and see what the suppliers offer.`;
  return run.growing ? "Waiting for the first round." : "This run holds no whole round.";
}

/** The round's number and its sentence. */
export function story(run, { player }) {
  const label = html("b.round");
  const text = html("span.sentence");
  const note = html("span.note");
  const element = html("p.story", {}, label, text, note);

  function draw(moment) {
    const isDeal = moment.number === run.progress.deal?.round;
    // A screen reader could not keep up with playback.
    element.setAttribute("aria-live", player.playing ? "off" : "polite");
    element.classList.toggle("is-deal", isDeal);
    label.textContent = `${isDeal ? "The deal: round" : "Round"} ${whole(Math.max(1, moment.number))}`;
    text.textContent = moment.round ? sentence(run, moment) : beforeAnyRound(run);
    const { number } = moment.posted;
    const standsIn = !run.source.served && number > 0 && number !== moment.number;
    note.textContent = standsIn
      ? `This file lacks this round's single prices. They, and a supplier's panel, are from round ${whole(number)}.`
      : "";
  }

  return { element, draw };
}
