package doorprice.cli;

import static doorprice.cli.StudyFixtures.resultLog;
import static doorprice.cli.StudyFixtures.results;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.support.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  @TempDir Path temp;
  private Path scenario;
  private Path out;

  @BeforeEach
  void setUp() throws IOException {
    scenario = StudyFixtures.drawnScenario(temp.resolve("market"));
    out = temp.resolve("out");
  }

  private Cli sweep(Path folder, Object... more) {
    Stream<Object> words = Stream.of("sweep", scenario, "--out", folder, "--json");
    return Cli.run(Stream.concat(words, Stream.of(more)).toArray());
  }

  private Cli usualSweep(Path folder, int threads) {
    return sweep(folder, "--vary", "risk.samples=10,30", "--replications", 3, "--threads", threads);
  }

  @Test
  void eachRowIsTheGameThatNegotiatePlaysOnItsSeed() {
    JsonNode rows = usualSweep(out, 2).json().get("rows");
    List<String> seeds = rows.findValuesAsText("seed");
    assertThat(seeds).hasSize(6);
    assertThat(seeds.stream().distinct()).hasSize(3);
    assertThat(seeds.get(0)).isEqualTo(seeds.get(1));
    assertThat(rows.at("/0/cost")).isNotEqualTo(rows.at("/2/cost"));

    JsonNode row = rows.get(3);
    JsonNode alone =
        Cli.run(
                "negotiate",
                scenario,
                "--json",
                "--out",
                temp.resolve("run"),
                "--seed",
                row.get("seed"),
                "--set",
                "risk.samples=" + row.get("risk.samples"))
            .json();
    assertThat(row.get("cost")).isEqualTo(alone.at("/deal/cost"));
    assertThat(row.get("regret_percent")).isEqualTo(alone.get("regret_percent"));
  }

  @Test
  void threadsAndStopsChangeNoByte() throws IOException {
    assertThat(usualSweep(out, 1).exit()).isZero();
    Path other = temp.resolve("other");
    usualSweep(other, 4);
    assertThat(results(other)).isEqualTo(results(out)).containsKeys("report.html", "means.csv");

    List<String> lines = resultLog(other);
    String cut = lines.get(4) + "\n" + lines.get(1) + "\n" + lines.get(0).substring(0, 99);
    Files.writeString(other.resolve("games.jsonl"), cut);
    Files.delete(other.resolve("games.csv"));
    Files.delete(other.resolve("scenarios/1/market/supply.csv"));
    assertThat(usualSweep(other, 2).err()).contains("2 of 6 games are finished already");
    assertThat(results(other)).isEqualTo(results(out));
    assertThat(resultLog(other)).hasSize(7).containsAll(lines);
    assertThat(other.resolve("scenarios/1/market/supply.csv")).exists();
  }

  @Test
  void aFolderOfOtherWorkIsRefusedAndLeftAlone() throws IOException {
    sweep(out, "--vary", "risk.samples=10");
    Map<String, String> before = results(out);
    assertRefused(sweep(out, "--vary", "risk.samples=11"), "other settings");
    assertRefused(sweep(out, "--vary", "risk.samples=10", "--replications", 2), "--replications 1");
    assertRefused(sweep(out, "--vary", "risk.samples=10", "--seed", 99), "--seed");
    assertRefused(Cli.run("tournament", scenario, "--out", out), "it is a sweep");
    assertRefused(sweep(scenario, "--vary", "risk.samples=10"), "not empty");
    try (var held = OutputFolder.hold(out)) {
      assertRefused(sweep(held.path(), "--vary", "risk.samples=10"), "another doorprice");
    }
    Path feedstocks = scenario.resolve("feedstocks.csv");
    Files.writeString(feedstocks, Files.readString(feedstocks).replace("0.046", "0.047"));
    assertRefused(sweep(out, "--vary", "risk.samples=10"), "scenario files");
    assertThat(results(out)).isEqualTo(before);
    assertThat(resultLog(out)).hasSize(1);
  }

  @Test
  void aStopBeforeThePlanWasWrittenDoesNotSpoilTheFolder() throws IOException {
    try (var stopped = OutputFolder.claim(out, "plan.json")) {
      for (String name : List.of("games.jsonl", "plan.json.partial")) {
        OutputFolder.noteGrowing(stopped.path().resolve(name));
        Files.createFile(out.resolve(name));
      }
    }
    assertThat(sweep(out, "--vary", "risk.samples=10").exit()).isZero();
  }

  @Test
  void norDoesSuchAStopOfAnOlderRelease() throws IOException {
    Files.createDirectories(out);
    Files.createFile(out.resolve("games.jsonl"));
    Files.writeString(out.resolve("plan.json.partial"), "{\"for");
    assertThat(sweep(out, "--vary", "risk.samples=10").exit()).isZero();
  }

  @Test
  void aGridWithNoDealInSomeCellsIsStillReported() throws IOException {
    Cli cli =
        sweep(
            out,
            "--vary",
            "refinery.ash-limit-percent=0.01,1",
            "--vary",
            "quality.ash-varies-by=supplier,feedstock");
    assertThat(cli.exit()).isZero();
    assertThat(cli.json().get("means").findValuesAsText("agreed"))
        .containsExactly("0", "0", "1", "1");
    assertThat(cli.json().at("/rows/0/cost").isNull()).isTrue();
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("<svg", "quality.ash-varies-by = feedstock", "no deal")
        .doesNotContain("NaN", "Infinity", "<script", "src=", "href=");
  }

  @Test
  void aPolicysParameterIsTunedAndUsersTextStaysText() throws IOException {
    Path policy = StudyFixtures.policy(temp, "Flat", "");
    Cli cli =
        sweep(
            out,
            "--policy",
            policy,
            "--vary",
            "policy.price=200,300",
            "--vary",
            "note==1+1,<script>");
    JsonNode rows = cli.json().get("rows");
    assertThat(rows.get(2).get("cost").asDouble())
        .isGreaterThan(rows.get(0).get("cost").asDouble());
    assertThat(Files.readString(out.resolve("games.csv"))).contains(",'=1+1,");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("&lt;script&gt;")
        .doesNotContain("<script");
  }

  @Test
  void aScenarioFileCannotNameAProgram() throws IOException {
    String line =
        "\nnegotiation.policy = \"" + StudyFixtures.policy(temp, "Flat", "").getFileName() + "\"\n";
    Files.writeString(scenario.resolve("scenario.conf"), line, StandardOpenOption.APPEND);
    assertRefused(sweep(out, "--vary", "risk.samples=10"), "not a built-in policy");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--vary risk.sample=1,2 | risk.samples",
        "--vary risk.ash=0.3,30 | risk.ash",
        "--vary risk.samples | KEY=A,B,C",
        "--vary risk.samples=1,,2 | empty",
        "--vary risk.samples=5,5 | repeated",
        "--vary seed=1,2 --seed 3 | give it once",
        "--vary negotiation.policy=ladder,lader | not a built-in",
        "--vary seed=1 --replications 0 | at least 1",
        "--vary seed=1,2 --replications 2000000000 | the limit",
        "--vary seed=1 --threads 0 | nobody would play",
        "--vary seed=1 --tls-key key.p12 | add --listen",
        "--vary seed=1 --listen 127.0.0.1:0 --tls-key key.p12 | both",
        "--vary seed=1 --listen 127.0.0.1:0 --tls-key pom.xml --tls-trust pom.xml | PKCS #12",
        "--vary seed=1 --listen 127.0.0.1:0 --record | replay"
      })
  void badInputIsRefusedBeforeAnythingIsWritten(String options, String hint) {
    assertRefused(sweep(out, (Object[]) options.split(" ")), hint);
    assertThat(out).doesNotExist();
  }

  private static void assertRefused(Cli cli, String hint) {
    assertThat(cli.exit()).as(cli.err()).isEqualTo(2);
    assertThat(cli.err()).contains(hint);
  }
}
