package doorprice.cli;

import doorprice.support.BadInputException;
import java.time.Duration;

/** The value of a {@code --time-limit} option. */
final class TimeLimit {
  private TimeLimit() {}

  static Duration of(double seconds) {
    if (!(seconds >= 0 && seconds <= 1e9)) {
      throw new BadInputException("--time-limit " + seconds + ": give seconds, from 0 up");
    }
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
