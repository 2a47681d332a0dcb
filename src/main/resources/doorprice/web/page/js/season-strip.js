import { addressOf, onThisPage } from "./address.js";
import { chart, polyline, rem, tip, xAxis, yAxis } from "./chart.js";
import { alertUser, button, card, html, show, swatch, table } from "./dom.js";
import { compact, dollars, orDash, percent, whole } from "./format.js";
import { CARD, CENTRAL, EQUILIBRIUM, GOLD, INK, RULE, SHORT, tint } from "./palette.js";
import { DEFINITIONS } from "./shared.js";

const POLL_MILLIS = { running: 400, "cut-off": 2000 };
// How long a season's deal stays on screen before the next season plays.
const DEAL_MILLIS = 1500;

/** Each way of buying, with its cost in each season as far as that is known. */
function waysOf({ seasons, fixed, fixed_proved: proved, normal_year: normalYear }) {
  return [
    { name: "Negotiated", colour: INK, costs: seasons.map((season) => season.negotiated) },
    { name: "Foresight", colour: EQUILIBRIUM, costs: seasons.map((season) => season.foresight) },
    {
      name: proved || !fixed.length ? "Best fixed prices" : "Cheapest fixed prices found",
      colour: CENTRAL,
      costs: fixed,
    },
    { name: "Normal year's prices", colour: SHORT, costs: normalYear },
  ];
}

function costTable(campaign, number) {
  const base = campaign.seasons[number - 1]?.foresight?.cost;
  const rows = waysOf(campaign).map(({ name, colour, costs }) => {
    const season = costs[number - 1];
    const cells = [
      orDash(season, ({ cost }) => dollars(cost)),
      orDash(base > 0 ? season : null, ({ cost }) => percent(100 * (cost / base - 1))),
      orDash(season, (each) => whole(each.backup_mmbtu)),
    ];
    return html(
      "tr",
      {},
      html("th", { scope: "row" }, swatch(colour), name),
      cells.map((cell) => html("td", {}, cell)),
    );
  });
  return table(["", "Cost", "Above foresight", "Backup, MMBtu"], rows);
}

function chartOptions(campaign, number) {
  const ways = waysOf(campaign);
  const series = ways.map(({ colour, costs }, at) => ({
    ...polyline(
      costs.map((season, before) => [before + 1, season?.cost ?? null]),
      colour,
      at === 0 ? 0.16 : 0.1,
    ),
    z: ways.length - at + 2,
    showSymbol: campaign.count <= 60,
    symbolSize: rem(at === 0 ? 0.45 : 0.3),
  }));
  series[0].markArea = {
    silent: true,
    itemStyle: { color: tint(GOLD, 0.45), opacity: 0.7 },
    data: [[{ xAxis: number - 0.5 }, { xAxis: number + 0.5 }]],
  };
  function formatter([{ axisValue: season }]) {
    const harvest = campaign.seasons[season - 1]?.harvest;
    return tip(
      `Season ${season}${harvest == null ? "" : `, harvest ${whole(100 * harvest)} %`}`,
      ways.map(({ name, colour, costs }) => [
        colour,
        name,
        orDash(costs[season - 1], ({ cost }) => dollars(cost)),
      ]),
    );
  }
  return {
    xAxis: xAxis(
      "",
      { min: 0.5, max: campaign.count + 0.5, minInterval: 1, splitNumber: 20 },
      { formatter: (season) => (Number.isInteger(season) ? whole(season) : "") },
    ),
    yAxis: yAxis("", { scale: true, splitNumber: 2 }, { formatter: (cost) => `$${compact(cost)}` }),
    grid: { containLabel: true, left: rem(0.3), right: rem(0.3), top: rem(0.5), bottom: 0 },
    tooltip: { trigger: "axis", backgroundColor: CARD, borderColor: RULE, formatter },
    series,
  };
}

/** A campaign's seasons against the yardsticks, above the one on screen. A click opens another. */
export function seasonStrip(run, known, { player, focus, signal }) {
  const number = run.setup.season;
  let campaign = known;
  let seasonAt = () => number;
  let endedAt = null;

  const addressOfSeason = (season, place) =>
    addressOf({ runs: [campaign.seasons[season - 1].run], speed: player.speed, ...focus, ...place });

  function open(season) {
    if (campaign.seasons[season - 1]) location.hash = addressOfSeason(season);
  }

  const label = "The cost of each season, against foresight and two fixed lists of prices.";
  const plot = chart(
    label,
    signal,
    () => chartOptions(campaign, number),
    (instance) => (seasonAt = (x) => Math.round(instance.convertFromPixel("xAxis", x))),
  );
  const onclick = ({ clientX }) =>
    open(seasonAt(clientX - plot.element.getBoundingClientRect().left));
  const select = html("select", {
    "aria-label": "Season",
    onchange: () => open(select.selectedIndex + 1),
  });
  const [before, after] = [
    button("‹", () => open(number - 1), { "aria-label": "The season before" }),
    button("›", () => open(number + 1), { "aria-label": "The next season" }),
  ];
  const costs = html("div.ways", { title: DEFINITIONS.yardsticks });
  const warnings = html("div.warnings");
  const element = card(
    "seasons",
    html("span.choice", {}, before, select, after),
    html("div.chart", { onclick }, plot.element),
    costs,
    warnings,
  );

  function draw() {
    const { seasons, count, state } = campaign;
    // Only new seasons are added, so that an open list stays open.
    for (let season = select.length + 1; season <= seasons.length; season++) {
      const harvest = whole(100 * seasons[season - 1].harvest);
      const text = `Season ${season} of ${count}: ${harvest} % of a normal harvest`;
      select.append(html("option", { selected: season === number }, text));
    }
    before.disabled = number === 1;
    after.disabled = number >= seasons.length;
    show(costs, costTable(campaign, number));
    show(
      warnings,
      campaign.warnings.map((warning) => html("p", {}, warning)),
    );
    plot.draw();
    element.dataset.state = state;
    if (run.source.served && state in POLL_MILLIS) setTimeout(refresh, POLL_MILLIS[state]);
  }

  async function refresh() {
    if (signal.aborted) return;
    try {
      campaign = await run.source.campaign(run.id);
      draw();
    } catch (problem) {
      if (!signal.aborted) alertUser(problem);
    }
  }

  /** Call it in each frame. A season that has played to its end leads on to the next. */
  function follow(wasPlaying, now) {
    endedAt = player.atDeal ? (wasPlaying ? now : endedAt) : null;
    if (endedAt != null && now - endedAt > DEAL_MILLIS && campaign.seasons[number]) {
      endedAt = null;
      location.replace(onThisPage(addressOfSeason(number + 1, { round: 0, playing: true })));
    }
  }

  draw();
  return { element, follow };
}
