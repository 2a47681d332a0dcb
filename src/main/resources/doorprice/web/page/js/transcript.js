import { buyerTitle } from "./buyers.js";
import { button, card, html, show } from "./dom.js";
import { hours, whole } from "./format.js";
import { latest } from "./latest.js";
import { closingMessages, roundMessages, supplierMessages, supplierRounds } from "./messages.js";
import { PURCHASE } from "./phases.js";
import { supplierOptions } from "./supplier-options.js";
import { transcriptSection } from "./transcript-section.js";

const AGENTS = {
  "": "Everyone",
  refinery: "The refinery",
  suppliers: "All suppliers",
  central: "The central plan search",
  equilibrium: "The equilibrium search",
  coordinator: "The coordinator",
};
const SPEAK_IN_ROUNDS = ["", "refinery", "suppliers"];
const SUPPLIER = "supplier:";
const ROUNDS_AT_FIRST = 6;
const ROUNDS_MORE = 40;

function agentChoice(setup, focus) {
  return html(
    "select",
    {
      "aria-label": "Whose messages",
      onchange: ({ target }) => (focus.agent = target.value || null),
    },
    Object.entries({ ...AGENTS, refinery: buyerTitle(setup) }).map(([value, name]) =>
      html("option", { value }, name),
    ),
    html("optgroup", { label: "One supplier" }, supplierOptions(setup.suppliers, SUPPLIER)),
  );
}

function roundTitle({ round, messages: { posted_hours: posted, closed_hours: closed } }) {
  return `Round ${whole(round)}${closed > 0 ? `, at ${hours(posted)}` : ""}`;
}

/** The messages up to the moment on screen, newest last, of everyone or of the agent in focus. */
export function transcript(run, { player, focus, signal }) {
  const { suppliers } = run.setup;
  const select = agentChoice(run.setup, focus);
  const content = html("div");
  const scroller = html(
    "div.scroll",
    { tabindex: 0, role: "group", "aria-label": "Messages" },
    content,
  );
  const earlier = button("Show earlier rounds", showEarlier, { class: "earlier" });
  let moment = null;
  let agent = "";
  let supplier = -1;
  let loaded = { supplier: -1 };
  let limit = ROUNDS_AT_FIRST;
  let sections = new Map();
  let drawn = "";

  const ofAgent = (messages) => messages.filter((message) => !agent || message.agent === agent);

  function showEarlier() {
    limit += ROUNDS_MORE;
    render();
  }

  /** The newest rounds that have something to show, and one more if there is one. */
  function newestRounds() {
    if (supplier >= 0)
      return loaded.rounds.filter((round) => round <= moment.number).slice(-limit - 1);
    const length = SPEAK_IN_ROUNDS.includes(agent) ? Math.min(moment.number, limit + 1) : 0;
    return Array.from({ length }, (unused, at) => moment.number - length + 1 + at);
  }

  function sectionOf(number) {
    const round = run.rounds[number - 1];
    const messages =
      supplier >= 0 ? supplierMessages(run, loaded, number) : ofAgent(roundMessages(run, round));
    return transcriptSection(roundTitle(round), messages);
  }

  // The deal may be an earlier round, and then the end is shown after it.
  function closing() {
    const last = run.rounds.length;
    if (!moment.bought || !(player.atDeal || moment.number === last)) return null;
    const messages =
      supplier >= 0 ? supplierMessages(run, loaded, last + 1) : ofAgent(closingMessages(run));
    return messages.length
      ? transcriptSection(last > 0 ? `After round ${whole(last)}, the last` : "The end", messages)
      : null;
  }

  function render() {
    if (supplier !== loaded.supplier && supplier >= 0) return;
    const rounds = newestRounds();
    // Sections are kept, so that a group that was opened stays open.
    sections = new Map(
      rounds.slice(-limit).map((number) => [number, sections.get(number) ?? sectionOf(number)]),
    );
    sections.forEach((section) => section.reveal(PURCHASE, 1));
    const all = [...sections.values(), closing()].filter(Boolean);
    const quiet =
      supplier >= 0
        ? "Only rounds in which its offer or its sale changed are shown."
        : !all.length && "Nothing has been said yet.";
    show(
      content,
      quiet && html("p.hint", {}, quiet),
      rounds.length > limit && earlier,
      all.map(({ element }) => element),
    );
    animate(moment.progress);
  }

  const fetchSupplier = latest(
    (wanted) => run.source.supplier(run.id, wanted),
    (answer, wanted) => {
      loaded = { ...answer, supplier: wanted, rounds: supplierRounds(answer) };
      render();
    },
    signal,
  );

  function choose(wanted) {
    supplier = suppliers.findIndex(({ id }) => SUPPLIER + id === wanted);
    agent = supplier >= 0 || Object.hasOwn(AGENTS, wanted) ? wanted : "";
    select.value = agent;
    limit = ROUNDS_AT_FIRST;
    sections.clear();
  }

  function draw(now) {
    const before = moment;
    moment = now;
    if (now.agent !== before?.agent) choose(now.agent ?? "");
    if (supplier >= 0) fetchSupplier(supplier, run.rounds.length, run.progress.state);
    const { state, stop_reason: reason, comparison } = run.progress;
    const place = [agent, now.number, now.phase, player.atDeal, state, reason, !comparison].join();
    if (place === drawn) return;
    drawn = place;
    render();
    // The newest message is at 0, as the list is laid out from its foot.
    if (!player.playing) scroller.scrollTop = 0;
  }

  function animate(progress) {
    moment.progress = progress;
    sections.get(moment.number)?.reveal(moment.phase, progress);
  }

  return { element: card("transcript", ["Transcript", select], scroller), draw, animate };
}
