package doorprice.report;

import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.support.Json;
import doorprice.support.MadeBy;
import doorprice.support.OutputFolder;
import doorprice.support.SafeFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Publishes a report: its tables, its page and its JSON in a folder, and then in the terminal. */
public final class ReportFolder {
  /** It is written last, so its presence marks the end. */
  public static final String RESULT_FILE = "result.json";

  private final Path folder;
  private final List<String> files = new ArrayList<>();

  public ReportFolder(Path folder) {
    this.folder = folder;
  }

  /** Takes the folder that the user named, or else a new one under logs/. */
  public static OutputFolder claim(@Nullable Path out, String label) {
    return OutputFolder.claim(
        out == null ? SafeFiles.newFolder(Path.of("logs"), label) : out, RESULT_FILE);
  }

  /** How the JSON of a report on one scenario begins. */
  public static Map<String, @Nullable Object> jsonOf(
      String kind, Scenario scenario, List<String> warnings) {
    var json = new LinkedHashMap<String, @Nullable Object>();
    json.put("format", 1);
    json.put("made_by", MadeBy.BUILD);
    json.put("kind", kind);
    json.put("scenario", scenario.name());
    json.put("note", scenario.settings().get(Setting.NOTE));
    json.put("warnings", warnings);
    return json;
  }

  /** Writes a CSV file, unless it would have no rows. */
  public void add(String file, Table<?> table) {
    if (!table.rows().isEmpty()) {
      files.add(file);
      Csv.write(folder.resolve(file), table);
    }
  }

  /** Writes the page and the JSON, and returns where the page is. */
  public Path write(String html, Map<String, ? extends @Nullable Object> json) {
    Path page = folder.resolve("report.html");
    SafeFiles.write(page, html);
    SafeFiles.write(folder.resolve(RESULT_FILE), Json.pretty(json));
    return page;
  }

  /** Writes them, and then prints the JSON, or the report and where the files are. */
  public void publish(
      String html,
      Map<String, ? extends @Nullable Object> json,
      Terminal terminal,
      Runnable report) {
    Path page = write(html, json);
    var printed = new LinkedHashMap<String, @Nullable Object>(json);
    printed.put("out", folder.toString());
    printed.put("report", page.toString());
    terminal.result(
        printed,
        () -> {
          report.run();
          terminal.line("Report:  " + page);
          if (!files.isEmpty()) {
            terminal.line("Tables:  " + String.join(", ", files) + " beside it");
          }
        });
  }
}
