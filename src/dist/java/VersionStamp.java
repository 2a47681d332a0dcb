import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes the version and the git commit where {@code doorprice.support.Version} reads them. */
final class VersionStamp {
  private VersionStamp() {}

  /** Takes the project's folder, the folder of its classes, and its version. */
  public static void main(String[] args) throws IOException, InterruptedException {
    String stamp = "version=" + args[2] + "\n" + commitLine(Path.of(args[0]));
    Path file = Path.of(args[1], "doorprice", "support", "version.properties");
    // A file that is left alone does not make Maven pack the jar again.
    if (!Files.exists(file) || !Files.readString(file).equals(stamp)) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, stamp);
    }
  }

  private static String commitLine(Path project) throws InterruptedException {
    // Sources that were unpacked inside another repository must not take its commit.
    if (!Files.exists(project.resolve(".git"))) {
      return "";
    }
    try {
      String commit = git(project, "rev-parse --verify HEAD");
      String changes = git(project, "status --porcelain -unormal -- pom.xml src actors scenarios");
      return "commit=" + commit + (changes.isEmpty() ? "" : "-dirty") + "\n";
    } catch (IOException gitIsMissingOrRefuses) {
      return "";
    }
  }

  private static String git(Path project, String arguments)
      throws IOException, InterruptedException {
    var command = new ArrayList<>(List.of("git", "--no-optional-locks"));
    command.addAll(List.of(arguments.split(" ")));
    Process git =
        new ProcessBuilder(command)
            .directory(project.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String printed = new String(git.getInputStream().readAllBytes(), UTF_8);
    if (git.waitFor() != 0) {
      throw new IOException("git " + arguments + " failed");
    }
    return printed.strip();
  }
}
