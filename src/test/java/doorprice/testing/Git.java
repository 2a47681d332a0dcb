package doorprice.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs git in a test's own folder. The test is skipped if there is no git. */
public final class Git {
  private Git() {}

  /** What git prints. It must succeed. */
  public static String run(Path folder, String... args) throws IOException, InterruptedException {
    var command = new ArrayList<>(List.of("git", "-c", "user.name=A", "-c", "user.email=a@b"));
    command.addAll(List.of(args));
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    // Neither the user's settings nor a hook's variables may reach the test's repository.
    builder.environment().keySet().retainAll(List.of("PATH"));
    Process git;
    try {
      git = builder.start();
    } catch (IOException e) {
      return abort("git is not on the PATH");
    }
    String printed = new String(git.getInputStream().readAllBytes(), UTF_8).strip();
    assertThat(git.waitFor()).as(printed).isZero();
    return printed;
  }
}
