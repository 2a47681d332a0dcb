// The fields of a form that stand for settings.
import { field, html, show } from "./dom.js";

/** A labelled control for the setting with this key. It remembers whether the user changed it. */
export function settingField(label, key, control) {
  Object.assign(control.dataset, { key, label });
  for (const type of ["input", "change"])
    control.addEventListener(type, () => (control.dataset.edited = ""));
  return field(label, control);
}

export const shareInput = (name) =>
  html("input", { name, type: "number", min: 0, max: 1, step: "any", required: true });

export const isEdited = (control) => "edited" in control.dataset;

/** Gives a control a scenario's value, unless the user has given it one. */
export function suggest(control, value) {
  if (!isEdited(control)) control.value = value;
}

/** The server's refusals of a form. Each names its field's label, and lasts until that changes. */
export function refusals() {
  const element = html("div.problem", { role: "alert" });
  let faults = [];

  function draw() {
    show(
      element,
      faults.map(({ text }) => html("p", {}, text)),
    );
    for (const control of element.closest("form").querySelectorAll("[data-key]")) {
      const atFault = faults.some((fault) => fault.control === control);
      control.setAttribute("aria-invalid", atFault);
    }
  }

  // The settings are checked as if they came from the command line.
  function inFormsWords(line) {
    const controls = [...element.closest("form").querySelectorAll("[data-key]:enabled")];
    const text = line.replace("--set: ", "");
    const control = controls.findLast(({ dataset }) => text.includes(`${dataset.key} = `));
    if (!control) return { text };
    const { key, label } = control.dataset;
    return { control, text: `${label}: ${text.slice(text.indexOf(`${key} = `) + key.length + 3)}` };
  }

  return {
    element,
    tell(message) {
      faults = message.split("\n").map(inFormsWords);
      draw();
    },
    /** Another scenario may mend any fault, and so may a choice that puts a field out of use. */
    forget({ target }) {
      if (target.name === "from") faults = [];
      faults = faults.filter(({ control }) => control && control !== target && !control.disabled);
      draw();
    },
  };
}
