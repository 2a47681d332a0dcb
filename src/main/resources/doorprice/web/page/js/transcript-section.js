import { alertUser, button, html, show } from "./dom.js";
import { hours, whole } from "./format.js";
import { colourOf } from "./palette.js";

const DETAILS_AT_ONCE = 100;

function detailItems(messages) {
  const items = messages.slice(0, DETAILS_AT_ONCE).map(item);
  const rest = messages.slice(DETAILS_AT_ONCE);
  if (!rest.length) return items;
  const showRest = () => more.replaceWith(...detailItems(rest));
  const more = html(
    "li.more",
    {},
    button(`Show more of the other ${whole(rest.length)}`, showRest),
  );
  return [...items, more];
}

function opening(words, details) {
  const inner = html("ol");
  async function ontoggle({ target }) {
    if (!target.open || inner.hasChildNodes()) return;
    try {
      show(inner, detailItems(await details()));
    } catch (problem) {
      alertUser(problem);
    }
  }
  return html("details", { ontoggle }, html("summary", {}, words), inner);
}

function item({ agent, speaker, text, isGroup, delay, feedstock, missed, routine, details }) {
  const time =
    delay > 0 &&
    html(
      "span.time",
      { title: "After the prices went out" },
      `${isGroup ? "by " : ""}+${hours(delay)}`,
    );
  const words = [time, html("b", {}, html("bdi", {}, speaker)), " ", text];
  const element = html("li", { "data-agent": agent }, details ? opening(words, details) : words);
  element.classList.toggle("missed", Boolean(missed));
  element.classList.toggle("routine", Boolean(routine));
  if (feedstock != null && !missed) element.style.borderColor = colourOf(feedstock);
  return element;
}

/** Messages under a heading. `reveal` hides those that come after a progress of a phase. */
export function transcriptSection(title, messages) {
  const items = messages.map(item);
  function reveal(phase, progress) {
    messages.forEach((message, at) => {
      const hidden =
        message.phase > phase || (message.phase === phase && message.progress > progress);
      if (items[at].hidden !== hidden) items[at].hidden = hidden;
    });
  }
  return { element: html("section", {}, html("h3", {}, title), html("ol", {}, items)), reveal };
}
