package doorprice.replay;

import doorprice.support.BadInputException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rounds from {@code first} to {@code last}, both included. */
public record RoundRange(int first, int last) {
  public static final RoundRange ALL = new RoundRange(0, Integer.MAX_VALUE);

  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(-(\\d{1,9})?)?");

  /** Reads 7, 3-9 or 3- (to the end). */
  public static RoundRange parse(String text) {
    Matcher match = RANGE.matcher(text);
    if (match.matches()) {
      int first = Integer.parseInt(match.group(1));
      int open = match.group(2) == null ? first : Integer.MAX_VALUE;
      int last = match.group(3) == null ? open : Integer.parseInt(match.group(3));
      if (first <= last) {
        return new RoundRange(first, last);
      }
    }
    throw new BadInputException(
        "'" + text + "' names no rounds; write one as 7, several as 3-9, or all from 3 on as 3-");
  }

  /** Refuses round 0 alone, which has events but no prices or purchase. */
  public void requireARound() {
    if (last < 1) {
      throw new BadInputException("there is no round 0; the first is round 1");
    }
  }

  public void requireReachedBy(int lastPlayed, Path where) {
    if (first > lastPlayed) {
      throw new BadInputException(
          where + ": there is no round " + first + "; the last is " + lastPlayed);
    }
  }

  public boolean contains(int round) {
    return first <= round && round <= last;
  }
}
