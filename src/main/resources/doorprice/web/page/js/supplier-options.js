import { html } from "./dom.js";

/** An option for each supplier, by name. Its value is the prefix and the supplier's id. */
export function supplierOptions(suppliers, prefix = "") {
  const byName = new Intl.Collator("en", { numeric: true });
  const sorted = [...suppliers].sort((one, other) => byName.compare(one.name, other.name));
  const isShared = ({ name }, at) => name === sorted[at - 1]?.name || name === sorted[at + 1]?.name;
  return sorted.map((supplier, at) =>
    html(
      "option",
      { value: prefix + supplier.id },
      isShared(supplier, at) ? `${supplier.name} (${supplier.id})` : supplier.name,
    ),
  );
}
