import { field, html } from "./dom.js";

/** The fields of a new run that choose how its suppliers behave. `names` are those on offer. */
export function strategyFields(names) {
  const strategy = html(
    "select",
    { name: "strategy", onchange: showShare },
    names.map((name) => html("option", { value: name }, name)),
  );
  const share = html("input", {
    name: "follower-share",
    type: "number",
    min: 0,
    max: 1,
    step: "any",
    required: true,
  });
  const shareField = field("The share of them who follow it, 0 to 1", share);

  function showShare() {
    share.disabled = shareField.hidden = strategy.value === "truthful";
  }

  function fillIn(given) {
    strategy.value = names.includes(given.name) ? given.name : "truthful";
    share.value = given.share;
    showShare();
  }

  return {
    elements: [field("The suppliers' strategy", strategy), shareField],
    fillIn,
    chosen: () => ({
      strategy: strategy.value,
      follower_share: share.disabled ? null : share.value,
    }),
  };
}
