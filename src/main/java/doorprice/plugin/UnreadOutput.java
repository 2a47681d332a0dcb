package doorprice.plugin;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a program has printed since it was last spoken to that was not read as a message. This tells
 * why a program that believes it has answered is still waited for.
 */
final class UnreadOutput {
  private static final Pattern MESSAGE =
      Pattern.compile(
          "\\{.*\"type\"\\s*:\\s*\"("
              + Stream.of(PolicyProtocol.FIELDS, ProgramStrategy.FIELDS)
                  .flatMap(fields -> fields.keySet().stream())
                  .collect(Collectors.joining("|"))
              + ")\"");

  private final boolean mayBuffer;

  private volatile @Nullable String misplacedMessage;

  UnreadOutput(boolean mayBuffer) {
    this.mayBuffer = mayBuffer;
  }

  void clear() {
    misplacedMessage = null;
  }

  void skippedOnStandardOutput(String line) {
    if (MESSAGE.matcher(line).find()) {
      misplacedMessage =
          "the program printed other text with no line end just before its message, and only a line that starts with { is read: "
              + ProgramMessage.quote(line);
    }
  }

  void printedOnStandardError(String line) {
    if (misplacedMessage == null && MESSAGE.matcher(line).lookingAt()) {
      misplacedMessage =
          "the program printed a message on standard error; it must go to standard output, and be flushed: "
              + ProgramMessage.quote(line);
    }
  }

  /** {@code unfinished} is what it has printed on standard output since its last line end. */
  String likelyCauseOfSilence(String unfinished) {
    String cause = misplacedMessage;
    if (unfinished.contains("{")) {
      cause =
          "the program wrote a message with no line end after it, or did not flush the rest: "
              + ProgramMessage.quote(unfinished);
    } else if (cause == null) {
      cause =
          mayBuffer
              ? "the program does not flush its output after each line (in Python, print(..., flush=True)); or else it is slow, or waits for input"
              : "the program is slow, or waits for input when it is its turn to write";
    }
    return "likely cause: " + cause;
  }
}
