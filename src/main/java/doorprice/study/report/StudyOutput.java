package doorprice.study.report;

import doorprice.columns.UsedFeatures;
import doorprice.older.WhoSells;
import doorprice.report.ReportFolder;
import doorprice.report.Table;
import doorprice.report.Terminal;
import doorprice.study.Study;
import doorprice.study.StudyPlan;
import doorprice.study.StudyResults;
import doorprice.support.Keyword;
import doorprice.support.Shell;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Publishes a finished study: its files, then its JSON or its report for the terminal. */
public final class StudyOutput {
  private static final int FORMAT = 1;

  private enum Status implements Keyword {
    COMPLETE,
    INCOMPLETE
  }

  private final Study study;
  private final StudyResults results;
  private final UsedFeatures used;
  private final List<WhoSells> whoSells;
  private final Path folder;
  private final Terminal terminal;
  private final Map<String, Object> fields = new LinkedHashMap<>();
  private final ReportFolder files;

  public StudyOutput(Study study, StudyResults results, Path folder, Terminal terminal) {
    this.study = study;
    this.results = results;
    used =
        new UsedFeatures(
            IntStream.range(0, study.plan().variants().size())
                .mapToObj(study::settingsOf)
                .toList());
    whoSells =
        results.outcomes().stream().flatMap(game -> Stream.ofNullable(game.whoSells())).toList();
    this.folder = folder;
    files = new ReportFolder(folder);
    this.terminal = terminal;
  }

  Study study() {
    return study;
  }

  UsedFeatures used() {
    return used;
  }

  /** What the top of a page must say, beside its scenarios' labels. */
  List<String> notices(List<String> remarks) {
    return Stream.of(results.warnings(), WhoSells.notice(whoSells).stream().toList(), remarks)
        .flatMap(List::stream)
        .toList();
  }

  Terminal terminal() {
    return terminal;
  }

  StudyResults results() {
    return results;
  }

  /** A table that becomes both a field of the JSON and a CSV file. */
  void add(String field, String file, Table<?> table) {
    addField(field, table);
    addFile(file, table);
  }

  void addField(String field, Object value) {
    fields.put(field, value);
  }

  void addFile(String file, Table<?> table) {
    files.add(file, table);
  }

  /**
   * Writes the page, then result.json, whose presence marks the end.
   *
   * @param notes labels that must go wherever the results do
   * @param remarks what failed or was left unproved
   */
  void finish(String html, List<String> notes, List<String> remarks, Runnable report) {
    add("rows", "games.csv", GamesTable.of(study, results, used));
    StudyPlan plan = results.plan();

    var json = new LinkedHashMap<String, Object>();
    json.put("format", FORMAT);
    json.put("made_by", study.madeBy());
    json.put("kind", plan.kind());
    json.put("status", results.complete() ? Status.COMPLETE : Status.INCOMPLETE);
    json.put("scenarios", plan.scenarios().stream().map(StudyPlan.Input::name).toList());
    json.put("replications", plan.replications());
    json.put("games", plan.games());
    json.put("notes", notes);
    // One rule throughout is no fault, and each row names its rule.
    json.put(
        "warnings",
        WhoSells.areMixed(whoSells)
            ? notices(remarks)
            : Stream.concat(results.warnings().stream(), remarks.stream()).toList());
    json.putAll(fields);
    List<String> closing =
        Stream.concat(remarks.stream(), WhoSells.notice(whoSells).stream()).toList();
    if (terminal.wantsJson()) {
      closing.forEach(remark -> Text.indentedLines("warning: " + remark).forEach(terminal::note));
    }
    files.publish(
        html,
        json,
        terminal,
        () -> {
          report.run();
          Stream.concat(notes.stream(), closing.stream())
              .flatMap(text -> Text.indentedLines(text).stream())
              .forEach(terminal::line);
          if (!notes.isEmpty() || !closing.isEmpty()) {
            terminal.line("");
          }
        });
    if (!terminal.wantsJson()) {
      terminal.line(
          "To watch game 1:  "
              + Shell.doorprice(List.of("replay", Shell.argument(folder), "1", "--watch")));
    }
  }
}
