package doorprice.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/** Texts that nearly make sense to a parser, and the check that it survives them. */
public final class Fuzz {
  private static final Duration HANG = Duration.ofMinutes(1);

  private Fuzz() {}

  /** Runs of the parser's own words, split at each ~, among any characters and long repeats. */
  public static Arbitrary<String> texts(String words) {
    Arbitrary<String> word = Arbitraries.of(words.split("~", -1));
    Arbitrary<String> part =
        Arbitraries.frequencyOf(
            Tuple.of(40, word),
            Tuple.of(2, Arbitraries.strings().ofMaxLength(2)),
            Tuple.of(
                1,
                Combinators.combine(word, word, Arbitraries.of(12, 90, 3_000))
                    .as((one, other, times) -> (one + other).repeat(times))));
    return part.list().ofMaxSize(7).map(parts -> String.join("", parts));
  }

  /** Fails unless the parser ends, with a value or with a message that names no Java. */
  public static void givesAValueOrAClearError(Runnable parser) {
    assertTimeoutPreemptively(
        HANG,
        () -> {
          try {
            parser.run();
          } catch (BadInputException e) {
            assertThat(e.getMessage()).isNotBlank().doesNotContain("Exception", "java.");
          }
        });
  }
}
