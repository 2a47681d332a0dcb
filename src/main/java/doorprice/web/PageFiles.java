package doorprice.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import doorprice.market.PrintedPrice;
import doorprice.replay.OfferReason;
import doorprice.replay.SaleReason;
import doorprice.report.Definitions;
import doorprice.report.Palette;
import doorprice.support.Io;
import doorprice.support.Json;
import java.net.URL;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The page's own files, which are all inside the program. */
final class PageFiles {
  static final String INDEX = "index.html";

  private static final String SHARED = "js/shared.js";
  private static final String CHARTS = "echarts.min.js";
  private static final String CHARTS_RESOURCE =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/" + CHARTS;
  private static final Pattern NAME = Pattern.compile("([a-z]+/)?[a-z-]+(\\.[a-z0-9]+)+");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html;charset=utf-8",
          "css", "text/css;charset=utf-8",
          "js", "text/javascript;charset=utf-8",
          "svg", "image/svg+xml",
          "woff2", "font/woff2");

  private PageFiles() {}

  static String typeOf(String name) {
    return TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "text/plain");
  }

  static byte[] bytes(String name) {
    if (!NAME.matcher(name).matches()) {
      throw RefusedRequestException.notFound("page");
    }
    if (name.equals(SHARED)) {
      return shared().getBytes(UTF_8);
    }
    URL file = PageFiles.class.getResource(name.equals(CHARTS) ? CHARTS_RESOURCE : "page/" + name);
    if (file == null) {
      throw RefusedRequestException.notFound("page");
    }
    return Io.read(file);
  }

  /** A module of the colours and sentences that the page has in common with the other outputs. */
  private static String shared() {
    var sentences = new TreeMap<String, String>();
    Stream.of(OfferReason.values())
        .forEach(reason -> sentences.put(reason.word(), reason.template()));
    Stream.of(SaleReason.values())
        .forEach(reason -> sentences.put(reason.word(), reason.template()));
    return constant("COLOURS", Palette.COLOURS)
        + constant("COLOURS_ON_DARK", Palette.ON_DARK)
        + constant("SENTENCES", sentences)
        + constant("DEFINITIONS", Definitions.byName())
        + constant("PRICE_SLACK", PrintedPrice.SLACK);
  }

  private static String constant(String name, Object value) {
    return "export const " + name + " = " + Json.line(value) + ";\n";
  }

  static String text(String name) {
    return new String(bytes(name), UTF_8);
  }
}
