package doorprice.bench;

import doorprice.support.Io;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A script that starts doorprice as a user would, with no JAVA_OPTS. */
record Launcher(Path script, Map<String, String> environment) {
  static final Launcher CHECKOUT = new Launcher(Path.of("./doorprice"), Map.of());

  /** The launcher of an earlier commit, exported under target/ unless it is there already. */
  static Launcher ofCommit(String commit) {
    Path folder = Path.of("target/bench", commit);
    if (!Files.exists(folder)) {
      String tar = Timing.scratch().toString();
      Path exported = emptyFolder();
      Timing.command("git", "archive", "--format=tar", "--output", tar, commit);
      Timing.command("tar", "-xf", tar, "-C", exported.toString());
      try {
        Files.move(exported, folder);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return ofCheckout(folder);
  }

  static Path emptyFolder() {
    return Io.attempt("make a folder", () -> Files.createDirectory(Timing.scratch()));
  }

  /** The launcher in that folder, once it has built its jar. */
  static Launcher ofCheckout(Path folder) {
    var launcher = new Launcher(folder.toAbsolutePath().resolve("doorprice"), Map.of());
    launcher.run(List.of("--version"));
    return launcher;
  }

  /** The launcher in this build's zip, freshly unpacked, with an empty home folder of its own. */
  static Launcher ofZip() {
    Path folder = emptyFolder().toAbsolutePath();
    Path home = emptyFolder().toAbsolutePath();
    Path zip = find(Path.of("target"), "doorprice-*.zip");
    Timing.command("unzip", "-q", zip.toString(), "-d", folder.toString());
    return new Launcher(
        find(folder, "doorprice-*").resolve("bin/doorprice"),
        Map.of("HOME", home.toString(), "XDG_CACHE_HOME", home.resolve(".cache").toString()));
  }

  Timing.Run run(List<String> args) {
    return Timing.command(
        environment, Stream.concat(Stream.of(script.toString()), args.stream()).toList());
  }

  private static Path find(Path folder, String glob) {
    try (DirectoryStream<Path> matches = Files.newDirectoryStream(folder, glob)) {
      for (Path match : matches) {
        return match;
      }
      throw new IOException(folder + " has no " + glob);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
