// The fields in which a person types prices. Each kind has an `element`, and `inputs` by the name
// that a price is posted under.
import { html, swatch } from "./dom.js";
import { allowed, price, quality, roundedUp, spoken } from "./format.js";
import { colourOf } from "./palette.js";
import { keyPhrase, keysByFeedstock, zoneLabel } from "./zones.js";

const priceInput = (feedstock, value, attributes) =>
  html("input", {
    type: "number",
    min: 0,
    step: "any",
    placeholder: "0",
    value: value || null,
    "data-feedstock": feedstock,
    ...attributes,
  });

const caption = (name, feedstock) => html("span", {}, swatch(colourOf(feedstock)), spoken(name));

const fact = (name, value, title, attributes) =>
  html("span", { title, ...attributes }, `${name} `, html("b", {}, value));

/** A feedstock's mean of a property, against the one or two limits on that. */
function propertyFact(limits, feedstock) {
  const mean = limits[0].means[feedstock];
  if (mean == null) return null;
  const title = `On average; the blend may have ${limits.map(allowed).join(" and ")}`;
  const misses = limits.some(({ side, value }) => (side === "max" ? mean > value : mean < value));
  return fact(spoken(limits[0].property), quality(limits[0], mean), title, {
    class: misses && "over",
  });
}

function facts({ feedstock_facts: all, limits }, feedstock) {
  const { usable_mmbtu: heat, handling } = all[feedstock];
  const limitsOn = (name) => limits.filter(({ property }) => property === name);
  const properties = [...new Set(limits.map(({ property }) => property))];
  return html(
    "span.feedstock-facts",
    {},
    properties.map((name) => propertyFact(limitsOn(name), feedstock)),
    fact("heat", `${heat.toFixed(1)}\u00a0MMBtu`, "What the refinery gets from a ton, on average"),
    fact("handling", price(handling), "What a ton costs the refinery on top of its price"),
  );
}

/** The lowest floor of a feedstock's keys; 0 if it has none. */
function floorOf({ rivals, keys }, feedstock) {
  const floors = rivals?.floors.filter((floor, key) => floor && keys[key].feedstock === feedstock);
  return floors?.length ? roundedUp(Math.min(...floors)) : 0;
}

const startingPrice = (setup, feedstock) => setup.feedstock_facts[feedstock].starting_price;

export function feedstockFields(setup, round) {
  const { feedstocks } = setup;
  const hasFloors = setup.rivals?.floors.some((floor) => floor > 0);
  const inputs = new Map(
    feedstocks.map((name, at) => [
      name,
      priceInput(at, round ? round.prices[at] : (hasFloors ? floorOf : startingPrice)(setup, at)),
    ]),
  );
  const labels = feedstocks.map((name, at) =>
    html("label", { title: name }, caption(name, at), inputs.get(name), facts(setup, at)),
  );
  return { element: html("div.fields", {}, labels), inputs };
}

/** Fills in the round's prices, with those of the advice's feedstocks moved. */
export function followAdvice(setup, inputs, round, { feedstocks, rise }) {
  for (const input of inputs.values()) {
    const { feedstock, key } = input.dataset;
    const posted = key == null ? round.prices[feedstock] : round.key_prices[key];
    const moved = posted > 0 ? posted * (1 + rise / 100) : startingPrice(setup, feedstock);
    input.value = feedstocks.includes(+feedstock) ? +moved.toPrecision(4) : posted || "";
  }
}

export function zoneFields(setup, round) {
  const inputs = new Map(
    setup.keys.map(({ name, feedstock }, key) => [
      name,
      priceInput(feedstock, round?.key_prices[key], {
        "data-key": key,
        "aria-label": keyPhrase(setup, key),
      }),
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
      html(
        "div.group",
        {},
        caption(setup.feedstocks[at], at),
        html("div", {}, keys.map(field)),
        facts(setup, at),
      ),
  );
  const element = html("div.fields.by-zone", {}, groups);
  element.style.setProperty("--zones", setup.zones.length);
  return { element, inputs };
}
