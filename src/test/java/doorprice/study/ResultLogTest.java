package doorprice.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultLogTest {
  private static final List<GameResult> OUTCOMES = List.of(failure(1), failure(2));

  private static GameResult failure(int game) {
    return GameResult.unfinished(game, GameResult.Status.POLICY_FAILED, "a\n}", false, 3);
  }

  private static List<GameResult> resultsIn(ResultLog resultLog) throws IOException {
    return Stream.of(1, 2).map(resultLog.read()::of).filter(Objects::nonNull).toList();
  }

  @Test
  void aCutAtAnyByteLosesNoWholeGameAndDoublesNone(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("games.jsonl");
    try (var resultLog = new ResultLog(file)) {
      resultLog.append(OUTCOMES);
    }
    byte[] whole = Files.readAllBytes(file);
    int lineLength = whole.length / 2;
    for (int cut = 0; cut <= whole.length; cut++) {
      Files.write(file, Arrays.copyOf(whole, cut));
      try (var resultLog = new ResultLog(file)) {
        List<GameResult> kept = resultsIn(resultLog);
        assertThat(kept).hasSize((cut + 1) / lineLength);
        resultLog.append(OUTCOMES.stream().filter(one -> !kept.contains(one)).toList());
        assertThat(resultsIn(resultLog)).containsExactlyInAnyOrderElementsOf(OUTCOMES);
      }
    }
  }

  @Test
  void damagedLinesAreSkipped(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("games.jsonl"), "\0\0\0\nnull\n{\"game\":1}\n[]\n");
    try (var resultLog = new ResultLog(file)) {
      assertThat(resultsIn(resultLog)).isEmpty();
    }
  }

  @Test
  void aFullDiskIsReported() throws IOException {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.isWritable(full));
    try (var resultLog = new ResultLog(full)) {
      assertThatThrownBy(() -> resultLog.append(OUTCOMES))
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageContaining("cannot write");
    }
  }
}
