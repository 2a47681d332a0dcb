// Numbers for people to read, the same under any locale.
import { PRICE_SLACK } from "./shared.js";

const numbers = (options) => new Intl.NumberFormat("en-US", options).format;
const decimals = (digits) =>
  numbers({ minimumFractionDigits: digits, maximumFractionDigits: digits });
const [none, one, two] = [0, 1, 2].map(decimals);
const minus = (amount, least) => (amount <= -least ? "−" : "");

export const whole = none;
export const compact = numbers({ notation: "compact", maximumSignificantDigits: 5 });
export const dollars = (amount) => `${minus(amount, 0.5)}$${none(Math.abs(amount))}`;
export const price = (amount) => `${minus(amount, 0.005)}$${two(Math.abs(amount))}`;
export const percent = (value) => `${minus(value, 0.005)}${two(Math.abs(value))}\u00a0%`;
export const significant = numbers({ maximumSignificantDigits: 4 });
export const tons = (amount) => `${amount > 0 && amount < 10 ? two(amount) : none(amount)}\u00a0t`;
export const count = (number, noun) => `${none(number)} ${noun}${number === 1 ? "" : "s"}`;
export const hours = (amount) => `${one(amount)}\u00a0h`;
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
export const sum = (values) => values.reduce((total, value) => total + value, 0);

export const roundedUp = (amount, digits = 2) =>
  Math.ceil((amount - PRICE_SLACK) * 10 ** digits) / 10 ** digits;

/** A price to post, or from which a supplier offers. It rounds up, as in PrintedPrice.java. */
export function postedPrice(amount, digits = 2) {
  const up = roundedUp(amount, digits);
  return `${up < 0 ? "−" : ""}$${(digits === 2 ? two : decimals(digits))(Math.abs(up))}`;
}

export const orDash = (value, format) => (value == null ? "–" : format(value));

/** As in "a, b and c". */
export const list = (items) =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : (items[0] ?? "");

/** A value of a limit's property, whose unit may not be known. */
export const quality = (limit, value) => (limit.in_percent ? percent : significant)(value);

/** As in "at most 1.00 %". */
export const allowed = (limit) =>
  `at ${limit.side === "max" ? "most" : "least"} ${quality(limit, limit.value)}`;

/** A feedstock's or a property's name as a phrase. */
export const spoken = (name) => name.replaceAll("_", " ");

/** One figure if both ends read the same, and otherwise the range. */
export function percentRange(low, high) {
  if (low == null && high == null) return "–";
  if (high == null) return `at least ${percent(low)}`;
  if (low == null) return `at most ${percent(high)}`;
  return percent(low) === percent(high) ? percent(low) : `${two(low)} to ${percent(high)}`;
}
