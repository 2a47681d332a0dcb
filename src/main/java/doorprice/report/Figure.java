package doorprice.report;

import doorprice.support.Text;

/** A picture on a page, with its caption. */
public abstract class Figure {
  Figure() {}

  abstract boolean hasData();

  abstract String html();

  /** The element with an SVG picture. What goes below it is already HTML. */
  static String html(String title, String viewBox, CharSequence svg, CharSequence below) {
    return Text.format(
        "<figure>%s<svg viewBox=\"%s\" role=\"img\" aria-label=\"%s\">%s</svg>%s</figure>\n",
        HtmlPage.element("figcaption", title), viewBox, Text.html(title), svg, below);
  }

  /** An entry of a legend. Its key is SVG, 22 wide and 12 high. */
  static String legendEntry(String key, String name) {
    return "<li><svg viewBox=\"0 0 22 12\" aria-hidden=\"true\">"
        + key
        + "</svg>"
        + Text.html(name)
        + "</li>";
  }

  static String hover(String text, String svg) {
    return "<g>" + HtmlPage.element("title", text) + svg + "</g>";
  }
}
