import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Packs the Python package and the jar as a wheel (PEP 427), so that the build needs no Python.
 * Maven's own archivers cannot write the list of hashes that a wheel must hold.
 */
final class WheelBuilder {
  private static final String NOTICES = "THIRD-PARTY-NOTICES.txt";
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

  private WheelBuilder() {}

  /** Takes the folder of pyproject.toml, the jar and its version. The wheel goes beside the jar. */
  public static void main(String[] args) throws IOException, NoSuchAlgorithmException {
    Path source = Path.of(args[0]);
    Path jar = Path.of(args[1]);
    String project = Files.readString(source.resolve("pyproject.toml"));
    String version = values(project, "version").get(0);
    if (!version.equals(args[2])) {
      throw new IllegalStateException(
          "pyproject.toml has version " + version + ", and pom.xml " + args[2]);
    }

    var files = new LinkedHashMap<String, byte[]>();
    try (Stream<Path> modules = Files.list(source.resolve("doorprice"))) {
      for (Path file :
          modules.filter(one -> one.toString().matches(".*\\.(py|typed)")).sorted().toList()) {
        files.put("doorprice/" + file.getFileName(), Files.readAllBytes(file));
      }
    }
    files.put("doorprice/doorprice.jar", Files.readAllBytes(jar));
    String info = "doorprice-" + version + ".dist-info/";
    try (var packed = new ZipFile(jar.toFile())) {
      ZipEntry notices = packed.getEntry("META-INF/" + NOTICES);
      files.put(info + NOTICES, packed.getInputStream(notices).readAllBytes());
    }
    files.put(info + "METADATA", metadata(project).getBytes(UTF_8));
    files.put(
        info + "WHEEL",
        "Wheel-Version: 1.0\nGenerator: doorprice\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
            .getBytes(UTF_8));
    files.put(info + "RECORD", (hashes(files) + info + "RECORD,,\n").getBytes(UTF_8));

    Path wheel = jar.resolveSibling("doorprice-" + version + "-py3-none-any.whl");
    try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(wheel)))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        // The jar is compressed already.
        zip.setLevel(
            file.getKey().endsWith(".jar")
                ? Deflater.NO_COMPRESSION
                : Deflater.DEFAULT_COMPRESSION);
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
  }

  private static String metadata(String project) {
    var text = new StringBuilder("Metadata-Version: 2.1\n");
    for (String field :
        List.of(
            "name=Name: %s",
            "version=Version: %s",
            "description=Summary: %s",
            "requires-python=Requires-Python: %s",
            "dependencies=Requires-Dist: %s",
            "optional-dependencies.gym=Requires-Dist: %s; extra == \"gym\"")) {
      String[] keyAndLine = field.split("=", 2);
      values(project, keyAndLine[0])
          .forEach(value -> text.append(keyAndLine[1].formatted(value)).append('\n'));
    }
    return text.append("Provides-Extra: gym\n").toString();
  }

  /** The quoted texts on a key's line. */
  private static List<String> values(String project, String key) {
    List<String> values =
        project
            .lines()
            .filter(line -> line.startsWith(key + " = "))
            .flatMap(line -> QUOTED.matcher(line).results())
            .map(quoted -> quoted.group(1))
            .toList();
    if (values.isEmpty()) {
      throw new IllegalStateException("pyproject.toml must have " + key + ", on one line");
    }
    return values;
  }

  private static String hashes(Map<String, byte[]> files) throws NoSuchAlgorithmException {
    var lines = new StringBuilder();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(file.getValue());
      String hash = Base64.getUrlEncoder().withoutPadding().encodeToString(digest);
      lines.append(file.getKey() + ",sha256=" + hash + "," + file.getValue().length + "\n");
    }
    return lines.toString();
  }
}
