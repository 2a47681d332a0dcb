// Builds elements. Strings only ever become text nodes, so users' text cannot turn into markup.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "style") Object.assign(element.style, value);
    else if (value !== false && value != null)
      element.setAttribute(name, value === true ? "" : value);
  }
  show(element, children);
  return element;
}

/** An HTML element; `tag` may carry classes, as in "p.note.small". */
export function html(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  if (classes.length) element.className = classes.join(" ");
  return fill(element, attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Replaces an element's children, leaving out those that are false, null or empty. */
export function show(element, ...children) {
  const fragment = document.createDocumentFragment();
  for (const child of children.flat(Infinity)) if (child) fragment.append(child);
  element.replaceChildren(fragment);
}

export function button(label, onclick, attributes = {}) {
  return html("button", { type: "button", onclick, ...attributes }, label);
}

export function card(name, title, ...children) {
  return html(`section.card.${name}`, {}, html("h2", {}, title), children);
}

export function swatch(colour) {
  return html("i.swatch", { style: { background: colour } });
}

export function field(label, control) {
  return html("label.field", {}, html("span", {}, label), control);
}

/** A heading is its content, or a pair of that and its attributes. */
export function table(headings, rows) {
  const head = headings
    .map((heading) => [heading].flat())
    .map(([content, attributes]) => html("th", { scope: "col", ...attributes }, content));
  return html("table", {}, html("thead", {}, html("tr", {}, head)), html("tbody", {}, rows));
}

/** Opens a modal dialog, which is gone once closed. */
export function dialog(title, ...children) {
  const close = button("×", () => element.close(), { class: "close", "aria-label": "Close" });
  const element = html(
    "dialog",
    { "aria-label": title, onclose: () => element.remove() },
    html("h2", {}, title),
    children,
    close,
  );
  document.body.append(element);
  element.showModal();
  return element;
}

/** Shows a problem across the top of the page; without one, clears it. */
export function alertUser(problem) {
  const bar = document.getElementById("alert");
  bar.hidden = !problem;
  bar.textContent = problem?.message ?? "";
}
