package doorprice.web;

import com.fasterxml.jackson.annotation.JsonValue;
import doorprice.support.Text;
import java.util.Arrays;

/** What came of one line in one round, beyond its tons. */
enum Outcome {
  PLAIN,
  TOO_MUCH_ASH,
  TOO_DEAR,
  MARGINAL,
  ABSENT,
  LATE,
  LEFT,
  MIN_MARGIN,
  HOLDING_OUT;

  /**
   * The outcome for an offer's reason in the log; plain for one that this release does not know.
   */
  static Outcome ofReason(String reason) {
    return Arrays.stream(values()).filter(o -> o.word().equals(reason)).findFirst().orElse(PLAIN);
  }

  @JsonValue
  String word() {
    return Text.word(this);
  }
}
