import { html, show } from "./dom.js";
import { isEdited, settingField, shareInput, suggest } from "./setting-fields.js";

const ZONES = {
  none: "None: one price for a feedstock",
  rings: "Rings by distance",
  column: "The zone column of suppliers.csv",
  supplier: "A price for each supplier",
};

/** The fields of a new run that choose its payment rule. */
export function ruleFields() {
  const share = shareInput("freight-share");
  const zones = html("select", { name: "zones", onchange: showEdges });
  const edges = html("input", {
    name: "edges",
    required: true,
    placeholder: "such as 40/80",
    pattern: "[0-9.\\/ ]*[0-9] *",
    title: "Miles with / between them, nearest first, as in 40/80",
  });
  const edgesField = settingField("The rings' edges, miles", "pricing.zones", edges);

  function showEdges() {
    edges.disabled = edgesField.hidden = zones.value !== "rings";
  }

  function fillIn(rule) {
    const hasRings = rule.ring_edges.length > 0;
    const ofScenario = hasRings ? "rings" : rule.zones;
    // Typing edges chooses rings as much as picking them does.
    const kept = isEdited(zones) || isEdited(edges) ? zones.value : ofScenario;
    const kinds = Object.keys(ZONES).filter(
      (kind) => kind !== "column" || rule.has_zone_column || kind === kept,
    );
    show(
      zones,
      kinds.map((kind) => html("option", { value: kind }, ZONES[kind])),
    );
    zones.value = kept;
    suggest(share, rule.freight_share);
    suggest(edges, hasRings ? rule.zones : "");
    showEdges();
  }

  return {
    elements: [
      settingField("Freight share, from 0 to 1", "pricing.freight-share", share),
      html(
        "p.hint",
        {},
        "The refinery pays this share of the haulage. At 0 it posts door prices, and at 1 farmgate prices.",
      ),
      settingField("Price zones", "pricing.zones", zones),
      edgesField,
    ],
    fillIn,
    chosen: () => ({
      freight_share: share.value,
      zones: edges.disabled ? zones.value : edges.value,
    }),
  };
}
