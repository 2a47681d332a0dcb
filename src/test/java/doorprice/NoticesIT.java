package doorprice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import doorprice.support.Version;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is shipped must come with the notices of what it bundles. */
class NoticesIT {
  private static final String NAME = "THIRD-PARTY-NOTICES.txt";
  private static final Path NOTICES = Path.of("src/dist", NAME);

  @Test
  void theNoticesListTheLibrariesInTheJarAndNoOthers() throws IOException {
    List<String> listed =
        Pattern.compile("Jars: ((?:\\S+,\\s+)*\\S+)")
            .matcher(Files.readString(NOTICES))
            .results()
            .flatMap(jars -> Stream.of(jars.group(1).split(",\\s+")))
            .toList();

    assertThat(listed).isNotEmpty().hasSameElementsAs(bundledArtifacts());
  }

  @ParameterizedTest
  @CsvSource({
    "doorprice.jar, META-INF/",
    "doorprice-%s.zip, doorprice-%s/",
    "doorprice-%s-py3-none-any.whl, doorprice-%s.dist-info/"
  })
  void everyPackageHoldsThem(String file, String folder) throws IOException {
    try (var zip = new ZipFile("target/" + file.formatted(Version.CURRENT))) {
      ZipEntry notices = zip.getEntry(folder.formatted(Version.CURRENT) + NAME);

      assertThat(zip.getInputStream(notices)).asString(UTF_8).isEqualTo(Files.readString(NOTICES));
    }
  }

  /** The libraries on this test's class path that have code in the packaged jar. */
  private static List<String> bundledArtifacts() throws IOException {
    Path repository = Path.of(System.getProperty("doorprice.repository"));
    var artifacts = new ArrayList<String>();
    try (var packaged = new ZipFile("target/doorprice.jar")) {
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
        Path library = Path.of(entry);
        if (library.startsWith(repository) && sharesCode(library, packaged)) {
          // A repository keeps it in GROUP/ARTIFACT/VERSION.
          artifacts.add(library.getParent().getParent().getFileName().toString());
        }
      }
    }
    return artifacts;
  }

  private static boolean sharesCode(Path library, ZipFile packaged) throws IOException {
    try (var jar = new ZipFile(library.toFile())) {
      return jar.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(".class") || name.endsWith(".js"))
          .anyMatch(name -> packaged.getEntry(name) != null);
    }
  }
}
