package doorprice.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Real forest supply curves for the US counties, which the project does not ship. */
final class NationalMarket {
  private static final List<String> DOWNLOADS =
      Stream.of("thin", "logging", "urban")
          .map(kind -> "../shared/real/downloads/skog_" + kind + "_US.tsv")
          .toList();

  private NationalMarket() {}

  /** The folder of a scenario imported afresh; empty if ../shared does not hold the data. */
  static Optional<String> imported() {
    if (!DOWNLOADS.stream().map(Path::of).allMatch(Files::exists)) {
      return Optional.empty();
    }
    String folder = Timing.scratch().resolveSibling("us-forest").toString();
    var words = new ArrayList<>(List.of("import"));
    words.addAll(DOWNLOADS);
    words.addAll(List.of("--resource-columns=msw,construction", "--price=10", "--out", folder));
    Launcher.CHECKOUT.run(words);
    return Optional.of(folder);
  }
}
