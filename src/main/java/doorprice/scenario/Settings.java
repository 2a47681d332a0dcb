package doorprice.scenario;

import doorprice.scenario.table.InputFaults;
import doorprice.support.Text;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A scenario's validated settings. Two are equal when every key resolves to the same value. */
public final class Settings {
  private final Map<Setting<?>, Object> values;
  private final Map<String, String> policyParameters;

  Settings(Map<Setting<?>, Object> values, Map<String, String> policyParameters) {
    this.values = Map.copyOf(values);
    this.policyParameters = Collections.unmodifiableMap(new TreeMap<>(policyParameters));
  }

  /** Validates values by key. The format may be left out, and is then the current one. */
  public static Settings of(Map<String, String> values) {
    return new Settings(Map.of(Setting.FORMAT, SettingsBuilder.CURRENT_FORMAT), Map.of())
        .with(values);
  }

  /** These settings with others on top. An empty value takes a key back to its default. */
  public Settings with(Map<String, String> overrides) {
    var faults = new InputFaults();
    var builder = new SettingsBuilder(new HashMap<>(values), policyParameters, faults);
    builder.override(overrides);
    Settings settings = builder.build(SettingsBuilder.OVERRIDE);
    faults.stopIfFaulty();
    return settings;
  }

  /** The value or the default. For a key that may have neither, use {@link #find}. */
  public <T> T get(Setting<T> setting) {
    return find(setting)
        .orElseThrow(() -> new NoSuchElementException(setting.key() + " has no value"));
  }

  /** The value or the default, if there is one. */
  public <T> Optional<T> find(Setting<T> setting) {
    Object value = values.get(setting);
    return Optional.ofNullable(value == null ? setting.fallback() : setting.type().cast(value));
  }

  /** Whether a value was given. A written scenario gives the defaults too. */
  public boolean isSet(Setting<?> setting) {
    return values.containsKey(setting);
  }

  /** The keys under {@code policy.}, sorted, without that prefix. */
  public Map<String, String> policyParameters() {
    return policyParameters;
  }

  /** Whether a supplier's offer may be smaller than its most profitable one. */
  public boolean suppliersPushBack() {
    return Stream.of(
            Setting.REPLY_DELAY_HOURS,
            Setting.ABSENT_CHANCE,
            Setting.LEAVE_CHANCE,
            Setting.MIN_MARGIN,
            Setting.HOLD_OUT_CHANCE)
        .anyMatch(setting -> get(setting) > 0);
  }

  /** Every key that has a value, in the manual's order, then the policy's parameters. */
  public Map<String, Object> resolved() {
    var resolved = new LinkedHashMap<String, Object>();
    for (Setting<?> setting : Setting.all()) {
      Object value = find(setting).orElse(null);
      if (value != null) {
        resolved.put(setting.key(), value instanceof Enum<?> choice ? Text.word(choice) : value);
      }
    }
    policyParameters.forEach(
        (name, value) -> resolved.put(Setting.POLICY_PARAMETER_PREFIX + name, value));
    return Collections.unmodifiableMap(resolved);
  }

  boolean agreeOn(Settings other, List<Setting<?>> settings) {
    return settings.stream().allMatch(setting -> find(setting).equals(other.find(setting)));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Settings settings && resolved().equals(settings.resolved());
  }

  @Override
  public int hashCode() {
    return resolved().hashCode();
  }

  @Override
  public String toString() {
    return resolved().toString();
  }
}
