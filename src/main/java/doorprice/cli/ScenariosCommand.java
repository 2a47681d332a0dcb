package doorprice.cli;

import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.support.BadInputException;
import doorprice.support.Shell;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the bundled scenarios, and copies one out. */
@Command(
    name = "scenarios",
    description = {
      "List the bundled scenarios, or copy one out to edit.",
      "Any command takes a bundled scenario's name in place of a folder."
    },
    footer = {"  doorprice scenarios", "  doorprice scenarios south-carolina --out my-state"})
final class ScenariosCommand implements Runnable {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "One bundled scenario.")
  private @Nullable String name;

  @Option(names = "--out", paramLabel = "DIR", description = "Copy it to this new or empty folder.")
  private @Nullable Path out;

  @Mixin private CommandTerminal terminal;

  /** One scenario in what --json prints. */
  record Listed(String name, int suppliers, int feedstocks, String note) {
    static Listed of(String name) {
      Scenario scenario = Scenarios.readBundled(name);
      return new Listed(
          name,
          scenario.market().catalog().suppliers().size(),
          scenario.market().catalog().feedstocks().size(),
          scenario.settings().get(Setting.NOTE));
    }
  }

  @Override
  public void run() {
    Path folder = out;
    if (folder == null) {
      List<String> names = name == null ? Scenarios.bundled() : List.of(name);
      List<Listed> listed = names.stream().map(Listed::of).toList();
      terminal.result(Map.of("scenarios", listed), () -> list(listed));
    } else if (name == null) {
      throw new BadInputException(
          "name the scenario to copy: " + String.join(" or ", Scenarios.bundled()));
    } else {
      Scenarios.copyBundled(name, folder);
      terminal.result(
          Map.of("scenario", folder.toString()),
          () ->
              terminal.line(
                  "Copied "
                      + name
                      + ". Edit it, then run: "
                      + Shell.doorprice(List.of("check", Shell.argument(folder)))));
    }
  }

  private void list(List<Listed> listed) {
    for (Listed one : listed) {
      terminal.line(
          one.name()
              + ": "
              + Text.count(one.suppliers(), "supplier")
              + ", "
              + Text.count(one.feedstocks(), "feedstock"));
      terminal.line("  " + one.note());
    }
    terminal.line("");
    terminal.line("To edit one: doorprice scenarios NAME --out DIR");
  }
}
