package doorprice.report;

import doorprice.support.Text;
import java.util.List;

/** A series' colour and marker. The markers differ too, so that no reader needs the colours. */
public record SeriesStyle(int index, boolean dashed) {

  private static final List<String> SHAPES =
      List.of(
          "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
          "m-3.6-3.6h7.2v7.2h-7.2z",
          "m0-5l5 5-5 5-5-5z",
          "m0-5l4.8 8.5h-9.6z",
          "m0 5l4.8-8.5h-9.6z");

  public static final int COUNT = Palette.COLOURS.size();

  public static SeriesStyle solid(int index) {
    return new SeriesStyle(index, false);
  }

  /** Dashed, with hollow markers. */
  public static SeriesStyle dashed(int index) {
    return new SeriesStyle(index, true);
  }

  String colour() {
    return Palette.COLOURS.get(index % COUNT);
  }

  String stroke() {
    return "stroke=\"" + colour() + "\"" + (dashed ? " stroke-dasharray=\"4 6\"" : "");
  }

  String marker(double x, double y) {
    return Text.format(
        "<path d=\"M%.1f %.1f%s\" %s stroke=\"%s\" stroke-width=\"1.5\"/>",
        x,
        y,
        SHAPES.get(index % SHAPES.size()),
        dashed ? "class=\"hollow\"" : "fill=\"" + colour() + "\"",
        colour());
  }
}
