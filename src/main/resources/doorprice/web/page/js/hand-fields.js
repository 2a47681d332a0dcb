// The fields in which a person types prices. Each kind has an `element`, and `inputs` by the name
// that a price is posted under.
import { html, swatch } from "./dom.js";
import { spoken } from "./format.js";
import { colourOf } from "./palette.js";
import { keyPhrase, keysByFeedstock, zoneLabel } from "./zones.js";

const priceInput = (value, attributes) =>
  html("input", {
    type: "number",
    min: 0,
    step: "any",
    placeholder: "0",
    value: value || null,
    ...attributes,
  });

const caption = (name, feedstock) => html("span", {}, swatch(colourOf(feedstock)), spoken(name));

export function feedstockFields({ feedstocks }, round) {
  const inputs = new Map(feedstocks.map((name, at) => [name, priceInput(round?.prices[at])]));
  const labels = feedstocks.map((name, at) =>
    html("label", { title: name }, caption(name, at), inputs.get(name)),
  );
  return { element: html("div.fields", {}, labels), inputs };
}

export function zoneFields(setup, round) {
  const inputs = new Map(
    setup.keys.map(({ name }, key) => [
      name,
      priceInput(round?.key_prices[key], { "aria-label": keyPhrase(setup, key) }),
    ]),
  );
  function field(key) {
    const { name, zone } = setup.keys[key];
    const label = zoneLabel(setup, zone);
    return html("label", { title: label }, html("span.hint", {}, label), inputs.get(name));
  }
  const groups = keysByFeedstock(setup).map(
    (keys, at) =>
      keys.length > 0 &&
      html("div.group", {}, caption(setup.feedstocks[at], at), html("div", {}, keys.map(field))),
  );
  const element = html("div.fields.by-zone", {}, groups);
  element.style.setProperty("--zones", setup.zones.length);
  return { element, inputs };
}
