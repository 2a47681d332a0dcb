package doorprice.cli;

import doorprice.ledger.LedgerOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of {@code logs} that shape a ledger. */
final class LedgerArguments {
  @Option(
      names = "--by",
      split = ",",
      paramLabel = "LABEL",
      description =
          "ledger: a row for each supplier, feedstock, zone, round, or in a study each game, policy, strategy, scenario or varied setting. Tons and dollars add up within a round, and are averaged over rounds and games.")
  private List<String> by = new ArrayList<>();

  @Option(
      names = "--across",
      paramLabel = "LABEL",
      description = "ledger: a column of profit for each value of this label, such as policy.")
  private @Nullable String across;

  @Option(
      names = "--against",
      paramLabel = "FOLDER",
      description =
          "ledger: compare with this run or study. Each figure X gets base_X and X_change.")
  private @Nullable Path against;

  @Option(
      names = "--where",
      paramLabel = "TEST",
      description =
          "ledger: only rows that pass, as in 'profit>0' or policy=ladder,explorer. export: only such games. Repeat for several.")
  private List<String> where = new ArrayList<>();

  @Option(
      names = "--sort",
      split = ",",
      paramLabel = "COLUMN",
      description =
          "ledger: sort by this column. Figures start from the largest and labels from the smallest, unless you add :asc or :desc.")
  private List<String> sort = new ArrayList<>();

  @Option(names = "--limit", paramLabel = "N", description = "ledger: only the first N rows.")
  private @Nullable Integer limit;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "COLUMN",
      description =
          "ledger: the figures to give, by their names in CSV, or the sets money (default), margins, costs and activity.")
  private List<String> columns = new ArrayList<>();

  @Option(names = "--total", description = "ledger: add the total of the rows that pass.")
  private boolean total;

  @Spec private CommandSpec spec;

  LedgerOptions options() {
    return new LedgerOptions(by, across, sort, limit, columns, total);
  }

  List<String> where() {
    return where;
  }

  Optional<Path> against() {
    return Optional.ofNullable(against);
  }

  /** The names of the options that the user gave. */
  List<String> given() {
    List<@Nullable Object> defaults = Arrays.asList(null, false, List.of());
    return spec.options().stream()
        .filter(option -> !defaults.contains(option.getValue()))
        .map(OptionSpec::longestName)
        .toList();
  }
}
