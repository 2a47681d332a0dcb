package doorprice.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.codec.digest.DigestUtils.sha256Hex;

import doorprice.scenario.MeasurementsTable;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Settings;
import doorprice.support.Io;
import doorprice.support.SafeFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A scenario's resolved files in one array, to fingerprint and to send to workers. */
record PackedScenario(byte[] bytes) {
  private static final Pattern FILE_NAME = Pattern.compile("[a-z-]+\\.(csv|conf)");

  /** A plan's scenario at this index, with all of its tables that any of its variants takes. */
  static PackedScenario of(Scenario scenario, int index, List<StudyPlan.Variant> variants) {
    List<Settings> others =
        variants.stream()
            .filter(variant -> variant.scenario() == index)
            .map(variant -> scenario.settings().with(variant.settings()))
            .toList();
    try {
      Path folder = Files.createTempDirectory("doorprice-");
      try {
        Scenarios.write(scenario, others, folder);
        return read(folder);
      } finally {
        Folders.delete(folder);
      }
    } catch (IOException e) {
      throw Io.cannot("copy the scenario", e);
    }
  }

  static PackedScenario read(Path folder) throws IOException {
    var bytes = new ByteArrayOutputStream();
    var out = new DataOutputStream(bytes);
    for (Path file : Folders.list(folder)) {
      String name = file.getFileName().toString();
      if (FILE_NAME.matcher(name).matches()) {
        byte[] content = Files.readAllBytes(file);
        out.writeUTF(name);
        out.writeInt(content.length);
        out.write(content);
      }
    }
    return new PackedScenario(bytes.toByteArray());
  }

  String sha256() {
    return sha256Hex(bytes);
  }

  void writeTo(Path folder) throws IOException {
    Files.createDirectories(folder);
    Files.deleteIfExists(folder.resolve(MeasurementsTable.FILE_NAME));
    files()
        .forEach(
            (name, content) -> SafeFiles.write(folder.resolve(name), new String(content, UTF_8)));
  }

  // The files stay in memory, because a game's settings may ask for more of their columns.
  Scenario unpack() {
    return Scenarios.unpack("packed", Io.attempt("copy the scenario", this::files));
  }

  private Map<String, byte[]> files() throws IOException {
    var files = new LinkedHashMap<String, byte[]>();
    var in = new DataInputStream(new ByteArrayInputStream(bytes));
    while (in.available() > 0) {
      String name = in.readUTF();
      if (!FILE_NAME.matcher(name).matches()) {
        throw new IOException("'" + name + "' is no file of a scenario");
      }
      files.put(name, in.readNBytes(in.readInt()));
    }
    return files;
  }
}
