package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The regret of a deal that beats the prices of a search whose stored bound is 0. */
class ZeroBoundTest {
  private static final String BOUND = "\"bound\"";
  private static final String LOW = "\"regret_low_percent\"";

  @TempDir Path out;

  private Cli play(String... command) {
    Stream<Object> game =
        Stream.of(
            "tiny",
            "--policy=explorer",
            "--set=negotiation.purchase=take-all",
            "--set=equilibrium.work-limit=0",
            "--json",
            "--out",
            out);
    return Cli.run(Stream.concat(Stream.of(command), game).toArray());
  }

  private static double dealAboveSearch(JsonNode summary) {
    return 100
        * (summary.at("/deal/cost").asDouble() / summary.at("/equilibrium/cost").asDouble() - 1);
  }

  private void edit(String file, String field, double value) throws IOException {
    String text = Files.readString(out.resolve(file));
    String edited = text.replaceAll(field + " ?: ?[-0-9.]+", field + ":" + value);
    assertThat(edited).isNotEqualTo(text);
    Files.writeString(out.resolve(file), edited);
  }

  private Cli checkWithLowRegret(double percent) throws IOException {
    edit("events.jsonl", LOW, percent);
    edit("summary.json", LOW, percent);
    return Cli.run("logs", out, "check");
  }

  @Test
  void isAtLeastZeroButARunMayHaveStoredItAsNegative() throws IOException {
    JsonNode summary = play("negotiate").json();

    assertThat(dealAboveSearch(summary)).isNegative();
    assertThat(summary.at("/comparison/regret_low_percent").asDouble(1)).isZero();
    assertThat(Cli.run("logs", out, "check").exit()).isZero();
    edit("events.jsonl", BOUND, 0);
    edit("summary.json", BOUND, 0);
    assertThat(checkWithLowRegret(dealAboveSearch(summary)).exit()).isZero();
    assertThat(checkWithLowRegret(-1).out()).contains("regret_low_percent is -1.0");
  }

  @Test
  void aStudyThatStoredItAsNegativeResumesAndReplays() throws IOException {
    play("sweep", "--vary=negotiation.patience=40,50");
    edit("games.jsonl", BOUND, 0);
    edit("games.jsonl", LOW, -23.8);

    assertThat(play("sweep", "--vary=negotiation.patience=40,50").err())
        .contains("2 of 2 games are finished");
    assertThat(Cli.run("replay", out, 1).toString())
        .contains("Recorded game 1")
        .doesNotContain("did not end as");
    edit("games.jsonl", "\"gap_percent\"", 1);
    assertThat(Cli.run("replay", out, 2).err()).contains("did not end as");
  }
}
