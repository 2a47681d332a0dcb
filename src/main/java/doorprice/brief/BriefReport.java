package doorprice.brief;

import doorprice.journal.Summary;
import doorprice.report.HtmlPage;
import doorprice.report.PurchaseWords;
import doorprice.report.ReportFolder;
import doorprice.report.StopCause;
import doorprice.report.Terminal;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Publishes a brief: its page, its tables and its JSON, and the same figures in the terminal. */
public final class BriefReport {
  private final Brief brief;
  private final Scenario scenario;
  private final Map<String, String> overrides;
  private final List<String> warnings;
  private final List<String> ofCases;
  private final SheetSection sheet;
  private final SellersSection sellers;
  private final GrowthSection growth;
  private final SensitivitySection sensitivity;
  private final CasesSection cases;
  private final SitesSection sites;
  private final @Nullable FixedSheetSection fixedSheet;

  /** With the user's overrides, and the warnings about the cases. */
  public BriefReport(
      Brief brief, Sites sites, Map<String, String> overrides, List<String> ofCases) {
    this.brief = brief;
    scenario = brief.base().scenario();
    this.overrides = overrides;
    this.ofCases = ofCases;
    fixedSheet = brief.fixedSheet();
    warnings =
        Stream.of(scenario.warningsWithoutRounds(), foundLate()).flatMap(List::stream).toList();
    sheet = new SheetSection(brief.base());
    sellers = new SellersSection(brief.base());
    growth = new GrowthSection(brief);
    sensitivity = new SensitivitySection(brief);
    cases = new CasesSection(brief);
    this.sites = new SitesSection(sites, brief);
  }

  public void publish(Path folder, Terminal terminal) {
    var files = new ReportFolder(folder);
    if (brief.hasSheet()) {
      files.add("sheet.csv", sheet.prices());
      files.add("sellers.csv", sellers.table());
    }
    files.add("growth.csv", growth.table());
    files.add("limits.csv", sensitivity.limitsTable());
    files.add("cases.csv", cases.withPrices());
    files.add("sites.csv", sites.table());
    if (fixedSheet != null) {
      files.add("fixed-sheet.csv", fixedSheet.prices());
    }
    foundLate().forEach(terminal::warn);
    files.publish(html(), json(), terminal, () -> print(terminal));
  }

  /** The warnings that opening the scenario did not show. */
  private List<String> foundLate() {
    return Stream.concat(
            unproved().stream(),
            fixedSheet == null ? Stream.empty() : fixedSheet.seasons().warnings().stream())
        .toList();
  }

  private List<Part> fixedSheetParts() {
    return fixedSheet == null ? List.of() : fixedSheet.parts();
  }

  private List<String> unproved() {
    List<Summary.Equilibrium> searches = brief.searches();
    var counts = new TreeMap<String, Integer>();
    searches.forEach(
        one -> StopCause.of(one.status()).ifPresent(cause -> counts.merge(cause, 1, Integer::sum)));
    return counts.entrySet().stream()
        .map(
            one ->
                Text.format(
                    "%,d of the %,d results are not proved, and may be too dear or missing: %s",
                    one.getValue(), searches.size(), one.getKey()))
        .toList();
  }

  private Map<String, @Nullable Object> json() {
    Map<String, @Nullable Object> json =
        ReportFolder.jsonOf(
            "brief", scenario, Stream.concat(warnings.stream(), ofCases.stream()).toList());
    Outcome exact = brief.exact();
    json.put("seed", scenario.settings().get(Setting.SEED));
    json.put("status", brief.base().sheet().status());
    json.put("why_no_sheet", brief.base().whyNone());
    json.put("sheet", brief.base().sheet());
    json.put("by_price", sheet.prices());
    json.put("total", sheet.total());
    json.put("sellers", sellers.table());
    json.put("growth", growth.table());
    json.put("limits", sensitivity.limitsTable());
    json.put("less_supply", CasesSection.table(List.of()).json(brief.lessSupply()));
    json.put("last_suppliers", sensitivity.lastTons());
    json.put("exact_sheet", exact == null ? null : exact.sheet());
    json.put("extra_safety_cost", exact == null ? null : brief.base().costAbove(exact));
    json.put("fixed", fixedSheet == null ? null : fixedSheet.sheets().fixed());
    json.put("normal_year", fixedSheet == null ? null : fixedSheet.sheets().normalYear());
    json.put("cases", CasesSection.table(brief.cases()));
    json.put("sites", sites.table());
    json.put("cost_at_present_site", sites.presentCost());
    json.put("site_notes", sites.notes());
    return json;
  }

  private String terms() {
    Settings settings = scenario.settings();
    return Text.format(
        "For %s MMBtu a year (%s at the supply's mean heat), with %s. Payment: %s.%s",
        Text.whole(settings.get(Setting.ENERGY_MMBTU)),
        Text.tons(scenario.demandTons()),
        settings.limits().stream().map(PurchaseWords::limit).collect(Collectors.joining(", ")),
        scenario.paymentRule().describe(),
        (" " + scenario.describeRivals()).stripTrailing() + Part.listed(" With ", overrides));
  }

  private Part noSheet() {
    return new Part("There is no sheet", brief.base().whyNone());
  }

  private void print(Terminal terminal) {
    terminal.paragraph(scenario.name() + ": " + terms());
    terminal.explain(scenario.settings().get(Setting.NOTE));
    var parts = new ArrayList<Part>();
    if (brief.hasSheet()) {
      terminal.explain(
          sheet.tiles().stream()
              .map(tile -> tile.figure() + " " + tile.caption())
              .collect(Collectors.joining("; ")));
      parts.addAll(
          List.of(
              sheet.inTerminal(),
              sellers.inTerminal(),
              growth.inTerminal(),
              sensitivity.limits(),
              sensitivity.fragility(),
              sensitivity.safety()));
    } else {
      parts.add(noSheet());
    }
    parts.addAll(fixedSheetParts());
    if (!brief.cases().isEmpty()) {
      parts.add(cases.part());
    }
    if (!brief.sites().isEmpty()) {
      parts.add(sites.part());
    }
    parts.forEach(part -> part.print(terminal));
  }

  private String html() {
    var page = new HtmlPage("brief", "Price sheet for " + scenario.name(), terms());
    page.paper(() -> firstPage(page));
    if (fixedSheet != null || !brief.cases().isEmpty() || !brief.sites().isEmpty()) {
      page.paper(() -> secondPage(page));
    }
    return page.html("The figures are for one year, in dry tons.");
  }

  private void firstPage(HtmlPage page) {
    String note = scenario.settings().get(Setting.NOTE);
    page.notices(note.isBlank() ? List.of() : List.of(note));
    page.notices(warnings);
    if (!brief.hasSheet()) {
      noSheet().addTo(page);
      return;
    }
    page.tiles(sheet.tiles());
    sheet.onPaper().addTo(page);
    page.charts(List.of(sellers.figure(), growth.chart()));
    page.sideBySide(
        () -> sensitivity.limits().addTo(page), () -> sensitivity.fragility().addTo(page));
    sensitivity.safety().addTo(page);
  }

  private void secondPage(HtmlPage page) {
    fixedSheetParts().forEach(part -> part.addTo(page));
    if (!brief.cases().isEmpty()) {
      cases.part().addTo(page);
      page.notices(ofCases);
    }
    if (!brief.sites().isEmpty()) {
      page.sideBySide(() -> sites.part().addTo(page), () -> page.charts(List.of(sites.map())));
    }
  }
}
