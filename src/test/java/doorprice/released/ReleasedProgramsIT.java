package doorprice.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.support.Json;
import doorprice.testing.Jvms;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs that were written and compiled against a release must run, unchanged, on this build. */
@ParameterizedClass
@MethodSource("doorprice.released.Release#all")
class ReleasedProgramsIT {
  @Parameter Release release;
  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(strings = {"compiled.jar", "WhatIfs.java"})
  void aJavaPolicyPlays(String file) {
    Path policy = release.file("programs/" + file);

    JsonNode run =
        Cli.run("negotiate", release.file("scenario"), "--policy", policy, "--out", temp, "--json")
            .json();

    assertThat(run.get("stop_reason").asText()).isEqualTo("done");
    assertThat(run.get("regret_percent").asDouble(-1)).isCloseTo(0, within(1e-4));
  }

  @Test
  void anEmbeddingProgramPrintsWhatItDidAndNothingElse() throws Exception {
    try (var jvms = new Jvms(temp)) {
      Jvms.Jvm host =
          jvms.embed(
              release.file("programs/compiled.jar"), "Host", release.file("scenario"), "run");
      host.succeeds();

      assertThat(host.log()).hasSameTextualContentAs(release.file("programs/host-output.txt"));
    }
  }

  @Test
  void aProgramOfProtocolOneIsToldWhatItWas() throws Exception {
    assumePython();
    try (var jvms = new Jvms(temp)) {
      Jvms.Jvm jvm =
          jvms.start(
              "negotiate",
              release.file("scenario"),
              "--policy",
              release.file("programs/protocol1.py"));
      jvm.succeeds();

      Release.assertKept(
          Json.MAPPER.valueToTree(Release.json(release.file("programs/transcript.jsonl"))),
          Json.MAPPER.valueToTree(Release.json(jvm.log().resolveSibling("transcript.jsonl"))));
    }
  }

  @Test
  void everyTypeOfTheApiKeepsItsMembersAndAsksNoMoreOfItsImplementers() throws Exception {
    for (String line : Files.readAllLines(release.file("api.txt"))) {
      String type = line.replaceFirst(".*?(doorprice[\\w.$]+).*", "$1");
      List<String> released = members(line);
      var printed = new StringWriter();
      var out = new PrintWriter(printed);
      ToolProvider.findFirst("javap")
          .orElseThrow()
          .run(out, out, "-public", "-cp", "target/classes", type);
      List<String> now = members(printed.toString());

      assertThat(printed.toString())
          .as(type)
          .containsPattern("public [a-z ]+" + Pattern.quote(type));
      assertThat(released).as(type).isSubsetOf(now);
      if (usersCanImplement(Class.forName(type))) {
        assertThat(now).filteredOn(member -> member.contains(" abstract ")).isSubsetOf(released);
      }
    }
  }

  static void assumePython() {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "python3"))),
        "python3 is not on the PATH");
  }

  private static boolean usersCanImplement(Class<?> type) {
    return !type.isSealed()
        || Stream.of(type.getPermittedSubclasses())
            .anyMatch(permitted -> !permitted.isRecord() && usersCanImplement(permitted));
  }

  private static List<String> members(String javap) {
    return Pattern.compile("  (public [^;{]+);")
        .matcher(javap)
        .results()
        .map(found -> found.group(1))
        .toList();
  }
}
