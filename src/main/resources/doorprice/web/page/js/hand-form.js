import { button, html, swatch } from "./dom.js";
import { spoken } from "./format.js";
import { colourOf } from "./palette.js";

/** Where a person posts the refinery's prices. It shows only while such a run is live. */
export function handForm(run, { player }) {
  const inputs = run.setup.feedstocks.map((name, feedstock) =>
    html("input", {
      type: "number",
      min: 0,
      step: "any",
      placeholder: "0",
      value: run.rounds.at(-1)?.prices[feedstock] || null,
    }),
  );
  const fields = run.setup.feedstocks.map((name, feedstock) =>
    html(
      "label",
      { title: name },
      html("span", {}, swatch(colourOf(feedstock)), spoken(name)),
      inputs[feedstock],
    ),
  );
  const post = html("button.primary.post");
  const finish = button("Finish", () => send({ action: "finish" }), {
    class: "finish",
    title: "Take your best round as the deal",
  });
  const problem = html("p.problem", { role: "alert" });
  const element = html(
    "form.card.hand",
    { onsubmit: submit },
    html("h2", {}, "Your door prices, $ a ton"),
    html("div.fields", {}, fields),
    html("div.choices", {}, post, finish),
    problem,
  );

  const ready = () => run.byHand && run.progress.live.waiting_for === run.rounds.length + 1;

  function send(command) {
    if (!ready() || run.pending) return;
    problem.textContent = "";
    player.follow();
    run
      .command({ ...command, round: run.rounds.length + 1 })
      .catch((refusal) => (problem.textContent = refusal.message));
  }

  function submit(event) {
    event.preventDefault();
    const prices = run.setup.feedstocks.map((name, feedstock) => [name, +inputs[feedstock].value]);
    send({ action: "post", prices: Object.fromEntries(prices) });
  }

  function draw() {
    element.hidden = !run.byHand;
    post.textContent = `Post round ${run.rounds.length + 1}`;
    // Not "disabled", which would drop the keyboard's focus between rounds.
    for (const control of [post, finish]) control.setAttribute("aria-disabled", !ready());
  }

  return { element, draw };
}
