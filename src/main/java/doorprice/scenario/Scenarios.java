package doorprice.scenario;

import doorprice.scenario.table.InputFaults;
import doorprice.support.BadInputException;
import doorprice.support.Io;
import doorprice.support.OutputFolder;
import doorprice.support.SafeFiles;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads and writes scenario folders. Bad input throws {@link BadInputException}. */
public final class Scenarios {
  private static final List<String> BUNDLED =
      List.of(
          "south-carolina",
          "south-carolina-even",
          "tiny",
          "south-carolina-forest",
          "south-carolina-rivals");

  private Scenarios() {}

  /** Reads a folder, with the overrides on top of its scenario.conf. */
  public static Scenario read(Path folder, Map<String, String> overrides) {
    if (!Files.isDirectory(folder)) {
      String problem =
          Files.exists(folder)
              ? "this is a file; name the folder that holds scenario.conf"
              : "there is no such folder; the bundled scenarios are " + String.join(", ", BUNDLED);
      throw new BadInputException(folder + ": " + problem);
    }
    return ScenarioReader.read(new ScenarioSource.OnDisk(folder), overrides);
  }

  /** Reads files that are in memory, by their names. */
  public static Scenario unpack(String name, Map<String, byte[]> files) {
    return ScenarioReader.read(new ScenarioSource.InMemory(name, files), Map.of());
  }

  /** Whether the folder has a scenario.conf. */
  public static boolean isScenario(Path folder) {
    return new ScenarioSource.OnDisk(folder).has(SettingsFile.NAME);
  }

  /** Reads only a folder's scenario.conf, which is far quicker than its tables. */
  public static Settings readSettings(Path folder) {
    var faults = new InputFaults();
    Settings settings = SettingsFile.read(new ScenarioSource.OnDisk(folder), Map.of(), faults);
    faults.stopIfFaulty();
    return Objects.requireNonNull(settings);
  }

  /** Reads the folder of that name if there is one, and else the bundled scenario. */
  public static Scenario open(String folderOrBundledName, Map<String, String> overrides) {
    Path folder;
    try {
      folder = Path.of(folderOrBundledName);
    } catch (InvalidPathException e) {
      throw new BadInputException(folderOrBundledName + ": not a usable path: " + e.getReason());
    }
    Optional<ScenarioSource.Bundled> bundled = bundledAs(folder);
    return bundled.isPresent() && !Files.isDirectory(folder)
        ? ScenarioReader.read(bundled.get(), overrides)
        : read(folder, overrides);
  }

  /** The names of the scenarios that ship inside the program. */
  public static List<String> bundled() {
    return BUNDLED;
  }

  /** Reads a bundled scenario, even where a folder has its name. */
  public static Scenario readBundled(String name) {
    return ScenarioReader.read(requireBundled(name), Map.of());
  }

  /** Copies a bundled scenario's files, comments and all, into a new or empty folder. */
  public static void copyBundled(String name, Path folder) {
    ScenarioSource.Bundled bundled = requireBundled(name);
    try (OutputFolder claimed = claim(folder)) {
      for (String file : fileNames()) {
        URL resource = bundled.resource(file);
        if (resource != null) {
          SafeFiles.write(claimed.path().resolve(file), Io.read(resource));
        }
      }
    }
  }

  /** Takes a new or empty folder, to write a scenario in. */
  public static OutputFolder claim(Path folder) {
    return OutputFolder.claim(folder, SettingsFile.NAME);
  }

  /** The files that a scenario may have, with the settings last. */
  public static List<String> fileNames() {
    return Stream.concat(
            Stream.of(Schema.values()).map(Schema::fileName), Stream.of(SettingsFile.NAME))
        .toList();
  }

  /** Writes the resolved settings and the tables, so that reading them gives an equal scenario. */
  public static void write(Scenario scenario, Path folder) {
    write(scenario, List.of(), folder);
  }

  /** The same, with whatever more of the tables the scenario takes under these other settings. */
  public static void write(Scenario scenario, List<Settings> others, Path folder) {
    ScenarioWriter.write(scenario, others, folder);
  }

  private static Optional<ScenarioSource.Bundled> bundledAs(Path path) {
    Path plain = path.normalize();
    return BUNDLED.stream()
        .filter(name -> plain.equals(Path.of(name)) || plain.equals(Path.of("scenarios", name)))
        .findFirst()
        .map(ScenarioSource.Bundled::new);
  }

  private static ScenarioSource.Bundled requireBundled(String name) {
    if (!BUNDLED.contains(name)) {
      throw new BadInputException(
          "no bundled scenario is named '" + name + "'; choose " + String.join(" or ", BUNDLED));
    }
    return new ScenarioSource.Bundled(name);
  }
}
