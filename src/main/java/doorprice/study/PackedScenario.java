package doorprice.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.codec.digest.DigestUtils.sha256Hex;

import doorprice.scenario.MeasurementsTable;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.Io;
import doorprice.support.SafeFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;

/** A scenario's resolved files in one array, to fingerprint and to send to workers. */
record PackedScenario(byte[] bytes) {
  private static final Pattern FILE_NAME = Pattern.compile("[a-z-]+\\.(csv|conf)");

  private interface Task<T> {
    T doIn(Path folder) throws IOException;
  }

  static PackedScenario of(Scenario scenario) {
    return inTemporaryFolder(
        folder -> {
          Scenarios.write(scenario, folder);
          return read(folder);
        });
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
    var in = new DataInputStream(new ByteArrayInputStream(bytes));
    while (in.available() > 0) {
      String name = in.readUTF();
      if (!FILE_NAME.matcher(name).matches()) {
        throw new IOException("'" + name + "' is no file of a scenario");
      }
      SafeFiles.write(folder.resolve(name), new String(in.readNBytes(in.readInt()), UTF_8));
    }
  }

  Scenario unpack() {
    return inTemporaryFolder(
        folder -> {
          writeTo(folder);
          return Scenarios.read(folder, Map.of());
        });
  }

  private static <T> T inTemporaryFolder(Task<T> task) {
    try {
      Path folder = Files.createTempDirectory("doorprice-");
      try {
        return task.doIn(folder);
      } finally {
        Folders.delete(folder);
      }
    } catch (IOException e) {
      throw Io.cannot("copy the scenario", e);
    }
  }
}
