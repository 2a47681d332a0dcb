package doorprice.support;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;

/** The settings under one prefix, such as a policy's. It notes which of them were never read. */
public final class GivenParameters {
  private final String owner;
  private final Map<String, String> values;
  private final Set<String> unread;

  /** {@code owner} is the prefix without its dot, and {@code values} are by the rest of the key. */
  public GivenParameters(String owner, Map<String, String> values) {
    this.owner = owner;
    this.values = Collections.unmodifiableMap(values);
    unread = new ConcurrentSkipListSet<>(values.keySet());
  }

  public Optional<String> text(String name) {
    unread.remove(name);
    return Optional.ofNullable(values.get(name));
  }

  public double number(String name, double fallback) {
    Optional<String> text = text(name);
    try {
      return text.map(value -> new BigDecimal(value).doubleValue()).orElse(fallback);
    } catch (NumberFormatException e) {
      throw new BadInputException(
          Text.format("%s.%s = '%s': the %s needs a number", owner, name, text.orElse(""), owner));
    }
  }

  /** The value of a built-in policy's or strategy's parameter that must be above 0. */
  public static double requirePositive(String key, double value) {
    if (!(value > 0 && value <= 1e9)) {
      throw new BadInputException(key + " = " + value + ": give a number above 0, up to 1e9");
    }
    return value;
  }

  public Map<String, String> all() {
    unread.clear();
    return values;
  }

  /** One for each parameter that was never read. */
  public List<String> warnings() {
    return unread.stream()
        .map(name -> Text.format("%s.%s had no effect: the %s never read it", owner, name, owner))
        .toList();
  }
}
