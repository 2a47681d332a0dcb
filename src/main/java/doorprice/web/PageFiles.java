package doorprice.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Pattern;

/** The page's own files, which are all inside the program. */
final class PageFiles {
  static final String INDEX = "index.html";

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
      throw Refusal.notFound("page");
    }
    String resource = name.equals(CHARTS) ? CHARTS_RESOURCE : "page/" + name;
    try (InputStream in = PageFiles.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw Refusal.notFound("page");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(String name) {
    return new String(bytes(name), UTF_8);
  }
}
