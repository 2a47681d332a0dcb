package doorprice.testing;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** All that a running command has printed so far. */
public interface Printed {
  Duration PATIENCE = Duration.ofSeconds(90);

  String read() throws IOException;

  /** Waits for the pattern to be printed, and returns its last group. */
  static String await(String pattern, Printed printed, BooleanSupplier running)
      throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (true) {
      boolean hopeless = !running.getAsBoolean() || Instant.now().isAfter(deadline);
      Matcher found = Pattern.compile(pattern).matcher(printed.read());
      if (found.find()) {
        return found.group(found.groupCount());
      }
      if (hopeless) {
        throw new AssertionError("never printed '" + pattern + "':\n" + printed.read());
      }
      Thread.sleep(25);
    }
  }
}
