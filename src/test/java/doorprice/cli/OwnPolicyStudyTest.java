package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import doorprice.testing.StandardErrorOnFailure;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Studies of a user's policy that fails, is edited, or is gone. */
@ExtendWith(StandardErrorOnFailure.class)
class OwnPolicyStudyTest {
  @TempDir Path temp;
  private Path folder;
  private Path out;

  @BeforeEach
  void setUp() throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "there is no sh");
    folder = Files.createDirectory(temp.resolve("it's mine"));
    out = folder.resolve("out $1");
  }

  /** A program that runs the statement in each game, then posts its price once. */
  private String program(String statement) throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("flat.sh"),
            """
        price=70
        echo '{"type": "hello", "protocol": 1}'
        read -r start || exit
        read -r turn
        %s
        echo '{"type": "post", "prices": {"pine": '$price', "residue": 70}}'
        read -r turn
        echo '{"type": "stop"}'
        """
                .formatted(statement));
    return "exec:/bin/sh \"" + script + "\" --weights 1,2";
  }

  private Cli sweep(Object policy, Object... more) {
    Stream<Object> words =
        Stream.of(
            "sweep",
            "tiny",
            "--policy",
            policy,
            "--vary",
            "policy.n=1,2,3",
            "--threads",
            1,
            "--out",
            out);
    return Cli.run(Stream.concat(words, Stream.of(more)).toArray());
  }

  @Test
  void anEditStopsTheStudyAndNoGameOfTheNewVersionIsKept() throws IOException {
    String policy =
        program(
            "case $start in *'\"n\":\"2\"'*) [ -e \"$0.old\" ] || { cp \"$0\" \"$0.old\"; echo >>\"$0\"; } ;; esac");
    Cli cli = sweep(policy, "--record");

    assertThat(cli.exit()).isEqualTo(1);
    assertThat(cli.err()).contains("flat.sh was edited");
    assertThat(StudyFixtures.resultLog(out)).hasSize(1);
    assertThat(out.resolve("runs/game-2")).doesNotExist();

    Files.copy(
        folder.resolve("flat.sh.old"),
        folder.resolve("flat.sh"),
        StandardCopyOption.REPLACE_EXISTING);
    assertThat(sweep(policy).exit()).isZero();
  }

  @Test
  void aGameDuringWhichTheFileWasWrittenIsPlayedAgain() throws IOException {
    Cli cli =
        sweep(
            program(
                "[ -e \"$0.seen\" ] || { : >\"$0.seen\"; touch -t 200001010000 \"$0\"; price=99; }"),
            "--json");

    assertThat(cli.json().get("rows").findValues("price.pine"))
        .hasSize(3)
        .allMatch(price -> price.asDouble() == 70);
  }

  @Test
  void aJavaSourcePlaysEveryGameAsItWasCompiled() throws IOException {
    Path source = temp.resolve("Mine.java");
    StudyFixtures.policy(temp, "Mine", "new java.io.File(\"" + source + "\").delete();");
    Cli cli = sweep(source);

    assertThat(cli.exit()).isZero();
    assertThat(cli.err()).contains("Every game was played by the version at the start");
  }

  @Test
  void failedGamesArePlayedAgainOnceTheirCauseIsGone() throws IOException {
    String policy = program("[ -e \"$0.needed\" ] || { printf 'first\\nsecond\\n'; exit 1; }");
    Cli failed = sweep(policy);

    assertThat(failed.exit()).isEqualTo(1);
    assertThat(failed.err()).contains("no game was played out");
    assertThat(failed.out().lines()).containsSequence("  first", "  second");

    Files.createFile(folder.resolve("flat.sh.needed"));
    assertThat(sweep(policy, "--keep-failed").exit()).isEqualTo(1);
    Cli retried = sweep(policy, "--json");
    assertThat(retried.exit()).isZero();
    assertThat(retried.err()).contains("Playing 3 failed games again", "not fingerprinted");
    assertThat(retried.json().get("rows").findValuesAsText("status")).containsOnly("agreed");
    assertThat(sweep(policy, "--json").json()).isEqualTo(retried.json());
    assertThat(
            Cli.run("replay", out, 1, "--policy", policy, "--json").json().get("same").asBoolean())
        .isTrue();
  }

  @Test
  void aProgramsWarningsReachTheTerminal() throws IOException {
    assertThat(sweep(program("")).err())
        .containsPattern("warning: .*policy.n may have had no effect");
  }

  @Test
  void thePrintedReplayCommandsWork() throws Exception {
    Cli cli =
        Cli.run(
            "tournament",
            "tiny",
            "--policies",
            program("") + ",ladder",
            "--replications",
            1,
            "--out",
            out);
    List<String> hint = wordsOf(cli.out().substring(cli.out().indexOf("doorprice replay")).strip());

    assertThat(hint).startsWith("doorprice", "replay").endsWith("--watch");
    Files.delete(folder.resolve("flat.sh"));
    assertThat(Cli.run(hint.subList(1, hint.size() - 1).toArray()))
        .extracting(Cli::exit, Cli::err)
        .containsExactly(0, "");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("doorprice replay . 1 --watch");
  }

  private static List<String> wordsOf(String command) throws IOException {
    Process shell = new ProcessBuilder("/bin/sh", "-c", "printf '%s\\n' " + command).start();
    return new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
        .lines()
        .toList();
  }
}
