package doorprice.support;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Optional;
import java.util.stream.Stream;

/** An enum whose constants are spelt like no-agreement in files, JSON and messages. */
public interface Keyword {
  @JsonValue
  default String word() {
    return Text.word((Enum<?>) this);
  }

  /** The constant of any enum that is spelt so, if there is one. */
  static <E extends Enum<E>> Optional<E> find(Class<E> type, String word) {
    return Stream.of(type.getEnumConstants()).filter(one -> Text.word(one).equals(word)).findAny();
  }
}
