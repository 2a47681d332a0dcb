import { html } from "./dom.js";
import { settingField, shareInput, suggest } from "./setting-fields.js";

/** The fields of a new run that choose how its suppliers behave. `names` are those on offer. */
export function strategyFields(names) {
  const strategy = html(
    "select",
    { name: "strategy", onchange: showShare },
    names.map((name) => html("option", { value: name }, name)),
  );
  const share = shareInput("follower-share");
  const shareField = settingField(
    "The share of them who follow it, 0 to 1",
    "suppliers.share",
    share,
  );

  function showShare() {
    share.disabled = shareField.hidden = strategy.value === "truthful";
  }

  function fillIn(given) {
    suggest(strategy, names.includes(given.name) ? given.name : "truthful");
    suggest(share, given.share);
    showShare();
  }

  return {
    elements: [settingField("The suppliers' strategy", "suppliers.strategy", strategy), shareField],
    fillIn,
    chosen: () => ({
      strategy: strategy.value,
      follower_share: share.disabled ? null : share.value,
    }),
  };
}
