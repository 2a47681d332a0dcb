package doorprice.study;

import doorprice.journal.StrictJson;
import java.io.IOException;
import java.util.Optional;

/**
 * What playing a game gives, and what a worker sends back.
 *
 * @param moves as {@link Moves#packed}
 */
record PlayedGame(GameResult result, byte[] moves) {
  /** Empty if it is not one, as JSON. */
  static Optional<PlayedGame> parse(byte[] json) {
    try {
      return Optional.ofNullable(StrictJson.readerFor(PlayedGame.class).readValue(json));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }
}
