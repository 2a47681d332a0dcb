package doorprice.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import doorprice.support.Json;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The page with its files and its runs inside it, so that it replays with no server. */
final class SavedPage {
  private static final int MAX_PRICES = 250_000;
  private static final int MAX_SALES = 100_000;
  private static final String MAIN = "main.js";
  private static final String MAIN_TAG = "<script type=\"module\" src=\"js/main.js\"></script>";
  private static final String CHARSET_TAG = "<meta charset=\"utf-8\" />";
  private static final String OFFLINE_TAG =
      "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src data: 'unsafe-inline'\" />";
  private static final String CREDITS =
      "<!-- Made by doorprice. Charts: Apache ECharts (Apache License 2.0). Typeface: Inter, by The"
          + " Inter Project Authors (SIL Open Font License 1.1). Shapes: US Census Bureau, through"
          + " us-atlas by Michael Bostock (ISC License). -->";
  private static final Pattern STYLESHEET =
      Pattern.compile("<link rel=\"stylesheet\" href=\"([^\"]+)\" />");
  private static final Pattern LINKED_FILE =
      Pattern.compile("\"(?:\\.\\./)?([a-z/.]+\\.(?:svg|woff2|js))\"");
  private static final Pattern IMPORT = Pattern.compile("from \"\\./([a-z-]+\\.js)\"");

  private SavedPage() {}

  /**
   * Writes the runs as far as their logs go, one supplier at a time. A lone season brings its
   * campaign.
   */
  static void write(
      List<String> opening, OpenRuns runs, @Nullable DifferencesView differences, Writer out)
      throws IOException {
    String[] halves = PageFiles.text(PageFiles.INDEX).split(Pattern.quote(MAIN_TAG), -1);
    String head = halves[0].replace(CHARSET_TAG, CHARSET_TAG + OFFLINE_TAG + CREDITS);
    head = replace(STYLESHEET, head, name -> "<style>" + PageFiles.text(name) + "</style>");
    out.write(replace(LINKED_FILE, head, name -> '"' + address(name, PageFiles.bytes(name)) + '"'));
    out.write("<script type=\"application/json\" id=\"saved-runs\">{\"format\":1,\"runs\":[");
    boolean isSeason = opening.size() == 1 && runs.view(opening.get(0)).setup().season() != null;
    CampaignView campaign = isSeason ? runs.campaignOf(opening.get(0)).view() : null;
    List<String> ids = campaign == null ? opening : campaign.runs();
    for (int run = 0; run < ids.size(); run++) {
      out.write(run == 0 ? "" : ",");
      writeRun(runs, ids.get(run), out);
    }
    out.write(differences == null ? "]" : "],\"differences\":" + inScript(differences));
    out.write(campaign == null ? "" : ",\"campaign\":" + inScript(campaign));
    out.write(",\"opening\":" + inScript(opening) + "}</script>\n<script type=\"importmap\">");
    var modules = new TreeMap<String, String>();
    addModule(MAIN, modules);
    out.write(Json.line(Map.of("imports", modules)));
    out.write("</script>\n<script type=\"module\">import \"" + MAIN + "\";</script>");
    out.write(halves[1]);
  }

  private static void writeRun(OpenRuns runs, String id, Writer out) throws IOException {
    RunView view = runs.view(id);
    view.read(Duration.ofDays(1));
    out.write("{\"setup\":" + inScript(view.setup()));
    if (view.setup().season() != null) {
      out.write(",\"harvest\":" + inScript(runs.harvestOf(id)));
    }
    ProgressView progress = view.progress(0, Integer.MAX_VALUE, null);
    out.write(",\"progress\":" + inScript(progress));
    var prices = new TreeMap<Integer, double[]>();
    roundsWithPrices(view.setup(), progress.rounds(), MAX_PRICES)
        .forEach(round -> prices.put(round, view.prices(round)));
    out.write(",\"prices\":" + inScript(prices));
    var sales = new TreeMap<Integer, Map<Integer, SaleView>>();
    int lines = view.setup().suppliers().stream().mapToInt(row -> row.keys().size()).sum();
    evenChoice(progress.rounds(), lines, MAX_SALES)
        .forEach(round -> sales.put(round, view.sales(round, false)));
    out.write(",\"sales\":" + inScript(sales));
    out.write(",\"suppliers\":[");
    for (int supplier = 0; supplier < view.setup().suppliers().size(); supplier++) {
      out.write((supplier == 0 ? "" : ",") + inScript(view.supplier(supplier, false)));
    }
    out.write("]}");
  }

  /** The rounds whose prices are saved beside their digests, which lack those of many zones. */
  static List<Integer> roundsWithPrices(
      SetupView setup, List<RoundHistory.Digest> rounds, int limit) {
    return setup.zones().isEmpty() || setup.fewZones()
        ? List.of()
        : evenChoice(rounds, setup.keys().size(), limit);
  }

  /** Evenly spaced rounds that hold about {@code limit} items, with the first, best and last. */
  private static List<Integer> evenChoice(
      List<RoundHistory.Digest> rounds, int itemsPerRound, int limit) {
    if (rounds.isEmpty()) {
      return List.of();
    }
    int last = rounds.size();
    List<Integer> kept = List.of(1, rounds.get(last - 1).bestRound(), last);
    long stride = 1 + (long) last * itemsPerRound / limit;
    return IntStream.rangeClosed(1, last)
        .boxed()
        .filter(round -> round % stride == 0 || kept.contains(round))
        .toList();
  }

  // A module with a data address cannot import by a relative path, so each gets a bare name.
  private static void addModule(String name, Map<String, String> modules) {
    if (modules.containsKey(name)) {
      return;
    }
    String source = PageFiles.text("js/" + name);
    modules.put(
        name, address(name, IMPORT.matcher(source).replaceAll("from \"$1\"").getBytes(UTF_8)));
    IMPORT.matcher(source).results().forEach(found -> addModule(found.group(1), modules));
  }

  // With no "<" left in it, users' text cannot close the element.
  private static String inScript(Object value) {
    return Json.line(value).replace("<", "\\u003c");
  }

  private static String address(String name, byte[] content) {
    return "data:"
        + PageFiles.typeOf(name)
        + ";base64,"
        + Base64.getEncoder().encodeToString(content);
  }

  private static String replace(Pattern pattern, String text, UnaryOperator<String> byFirstGroup) {
    return pattern
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(byFirstGroup.apply(found.group(1))));
  }
}
