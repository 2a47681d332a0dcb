package doorprice.replay;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import doorprice.journal.Event;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The names in an event's {@code type} field. */
public final class EventTypes {
  private static final Map<Class<?>, String> NAMES = new LinkedHashMap<>();

  static {
    for (JsonSubTypes.Type type : Event.class.getAnnotation(JsonSubTypes.class).value()) {
      NAMES.put(type.value(), type.name());
    }
  }

  private EventTypes() {}

  public static String of(Event event) {
    return Objects.requireNonNull(NAMES.get(event.getClass()));
  }

  public static Collection<String> all() {
    return Collections.unmodifiableCollection(NAMES.values());
  }

  public static boolean isPartOfRound(Event event) {
    return event instanceof Event.PricesPosted
        || event instanceof Event.OfferChanged
        || event instanceof Event.LateReply
        || event instanceof Event.Purchase;
  }
}
