package doorprice.testing;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;

/** A class-data archive of the packaged jar, from which a test's JVM starts faster. */
final class ClassArchive {
  private static final Path FOLDER = Path.of("target/test-class-archive").toAbsolutePath();
  private static final Path ARCHIVE = FOLDER.resolve("doorprice.jsa");

  private ClassArchive() {}

  /** Makes the archive if the jar is newer. Other test JVMs that need it wait meanwhile. */
  static synchronized String optionFor(Path jar) throws IOException {
    // An archive extends the JDK's own, which not every JDK has.
    if (!System.getProperty("java.vm.info", "").contains("sharing")) {
      return "-Xshare:off";
    }
    Files.createDirectories(FOLDER);
    try (FileChannel lock = FileChannel.open(FOLDER.resolve("lock"), CREATE, WRITE)) {
      lock.lock();
      if (ARCHIVE.toFile().lastModified() <= jar.toFile().lastModified()) {
        make(jar);
      }
    }
    return "-XX:SharedArchiveFile=" + ARCHIVE;
  }

  // This one command loads the Java compiler, the cluster, a game and the reports.
  private static void make(Path jar) throws IOException {
    Path work = Files.createTempDirectory(FOLDER, "run");
    Path made = work.resolve("made.jsa");
    String policies = Path.of("docs/examples/Climb.java").toAbsolutePath() + ",ladder";
    try (var jvms = new Jvms(work)) {
      jvms.run(
              Map.of(),
              Jvms.java("-XX:ArchiveClassesAtExit=" + made, "-jar", jar.toString()),
              List.of("tournament", "tiny", "--policies", policies, "--replications", 1),
              List.of("--listen", "127.0.0.1:0"))
          .succeeds();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
    Files.move(made, ARCHIVE, StandardCopyOption.REPLACE_EXISTING);
  }
}
