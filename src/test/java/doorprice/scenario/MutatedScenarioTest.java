package doorprice.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import doorprice.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is done to a valid scenario, the answer is a result or exit 2. */
class MutatedScenarioTest {
  private static final List<String> FILES =
      List.of("scenario.conf", "feedstocks.csv", "suppliers.csv", "supply.csv", "samples.csv");
  private static final List<String> TOKENS =
      List.of(
          "",
          "0",
          "-1",
          "1e-300",
          "1e999",
          "1e9",
          "100",
          "0.000001",
          "NaN",
          "\"",
          ",",
          ";",
          "\t",
          "\n",
          "{",
          "}",
          "[",
          "${a}",
          "=",
          "#",
          "%",
          "$",
          "null",
          "1,000",
          "pine",
          "04003",
          "\0",
          "\377\376",
          "\033[2J",
          "include \"x\"",
          "9".repeat(400));
  private static final Pattern WORD = Pattern.compile("[\\w.-]+");

  @TempDir Path folder;

  @Test
  void checkAndNegotiateNeverFail() throws IOException {
    var random = new Random(20_240_607);
    int accepted = 0;
    for (int trial = 0; trial < 400; trial++) {
      Path scenario = Sandbox.in(folder.resolve("trial" + trial)).folder();
      var changed = new StringBuilder();
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        Path file = scenario.resolve(FILES.get(random.nextInt(FILES.size())));
        String text = mutated(Files.readString(file, ISO_8859_1), random);
        Files.writeString(file, text, ISO_8859_1);
        changed.append(text);
      }

      Cli check = Cli.run("check", scenario, "--json");
      assertThat(check.exit()).as("%s%n%s", changed, check).isIn(0, 2);
      assertThat(check.err()).doesNotContain("Exception", "\033");
      if (check.exit() == 0) {
        accepted++;
        Path run = folder.resolve("run" + trial);
        Cli negotiate = Cli.run("negotiate", scenario, "--out", run, "--json");
        assertThat(negotiate.exit()).as("%s%n%s", changed, negotiate).isIn(0, 3);
        assertThat(negotiate.json().has("status")).isTrue();
        assertThat(new Sandbox(run).read()).isEqualTo(new Sandbox(scenario).read());
      }
    }
    assertThat(accepted).isBetween(20, 380);
  }

  private static String mutated(String text, Random random) {
    String token = TOKENS.get(random.nextInt(TOKENS.size()));
    int at = random.nextInt(text.length() + 1);
    List<MatchResult> words = WORD.matcher(text).results().toList();
    var lines = new ArrayList<>(text.lines().toList());
    switch (words.isEmpty() ? 0 : random.nextInt(8)) {
      case 0:
        return text.substring(0, at) + token + text.substring(at);
      case 1:
        return text.substring(0, at);
      case 2:
        lines.remove(random.nextInt(lines.size()));
        return String.join("\n", lines);
      case 3:
        lines.add(random.nextInt(lines.size()), lines.get(random.nextInt(lines.size())));
        return String.join("\n", lines);
      default:
        MatchResult word = words.get(random.nextInt(words.size()));
        return text.substring(0, word.start()) + token + text.substring(word.end());
    }
  }
}
