package doorprice.scenario;

import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.TextFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a scenario's files are. */
sealed interface ScenarioSource {
  String name();

  boolean has(String file);

  /** The file, or null with a fault. */
  @Nullable TextFile open(String file, long maxBytes, InputFaults faults);

  /** A folder on disk. */
  record OnDisk(Path path) implements ScenarioSource {
    @Override
    public String name() {
      Path last = path.toAbsolutePath().normalize().getFileName();
      return last == null ? "scenario" : last.toString();
    }

    @Override
    public boolean has(String file) {
      return Files.exists(locate(file), LinkOption.NOFOLLOW_LINKS);
    }

    @Override
    public @Nullable TextFile open(String file, long maxBytes, InputFaults faults) {
      if (!has(file)) {
        String workbook = file.replace(".csv", ".xlsx");
        faults.fault(
            path.resolve(file).toString(),
            0,
            "the file is missing; "
                + (has(workbook)
                    ? "save the sheet of " + workbook + " as CSV"
                    : "for a model to follow, run: doorprice scenarios tiny --out DIR"));
        return null;
      }
      return TextFile.of(locate(file), maxBytes, faults);
    }

    // Samples.CSV is found on Windows, so it must not be passed over elsewhere.
    Path locate(String file) {
      Path exact = path.resolve(file);
      if (Files.exists(exact, LinkOption.NOFOLLOW_LINKS)) {
        return exact;
      }
      try (Stream<Path> entries = Files.list(path)) {
        return entries
            .filter(entry -> file.equalsIgnoreCase(String.valueOf(entry.getFileName())))
            .min(Comparator.naturalOrder())
            .orElse(exact);
      } catch (IOException e) {
        return exact;
      }
    }
  }

  /** Files by name. */
  record InMemory(String name, Map<String, byte[]> files) implements ScenarioSource {
    @Override
    public boolean has(String file) {
      return files.containsKey(file);
    }

    @Override
    public @Nullable TextFile open(String file, long maxBytes, InputFaults faults) {
      byte[] bytes = files.getOrDefault(file, new byte[0]);
      return TextFile.unpacked(file, () -> new ByteArrayInputStream(bytes), faults);
    }
  }

  /** A scenario that ships inside the program. */
  record Bundled(String name) implements ScenarioSource {
    @Nullable URL resource(String file) {
      return ScenarioSource.class.getResource("/doorprice/scenarios/" + name + "/" + file);
    }

    @Override
    public boolean has(String file) {
      return resource(file) != null;
    }

    @Override
    public @Nullable TextFile open(String file, long maxBytes, InputFaults faults) {
      URL resource = resource(file);
      if (resource == null) {
        faults.fault(
            name + "/" + file, 0, "these settings need this file, which the scenario lacks");
        return null;
      }
      return TextFile.bundled(name + "/" + file, resource);
    }
  }
}
