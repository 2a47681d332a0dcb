package doorprice.scenario;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.market.PurchaseMode;
import doorprice.risk.RiskMethod;
import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTableWriter;
import doorprice.support.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Turns keys and values, from a file or the command line, into settings or into faults. */
final class SettingsBuilder {
  static final int CURRENT_FORMAT = (int) Setting.FORMAT.max();
  static final String OVERRIDE = "--set";
  static final String NO_SIDE = " has neither a max nor a min; give one, or remove the limit";

  private final Map<Setting<?>, Object> values;
  private final Map<String, String> parameters;
  private final Map<String, LimitSettings> limits;
  private final InputFaults faults;
  private final Map<String, Setting<?>> known = new LinkedHashMap<>();
  private final Map<Setting<?>, Entry> given;

  /** A value as it was written, and where. */
  record Entry(String key, String value, String file, long line) {
    Entry under(String other) {
      return new Entry(other, value, file, line);
    }
  }

  SettingsBuilder(
      Map<Setting<?>, Object> values,
      Map<Setting<?>, Entry> given,
      Map<String, String> parameters,
      Map<String, LimitSettings> limits,
      InputFaults faults) {
    this.values = new HashMap<>(values);
    this.given = new HashMap<>(given);
    this.parameters = new HashMap<>(parameters);
    this.limits = new TreeMap<>(limits);
    this.faults = faults;
    Setting.all().forEach(setting -> known.put(setting.key(), setting));
  }

  void override(Map<String, String> overrides) {
    new TreeMap<>(overrides).forEach((key, value) -> put(new Entry(key, value, OVERRIDE, 0)));
  }

  void put(Entry entry) {
    Setting<?> setting = known.get(entry.key());
    Optional<CellSetting> cell = CellSetting.of(entry.key());
    if (Setting.isParameter(entry.key())) {
      if (entry.value().isBlank()) {
        parameters.remove(entry.key());
      } else {
        parameters.put(entry.key(), entry.value());
      }
    } else if (entry.key().startsWith(LimitSettings.PREFIX)) {
      putLimit(entry);
    } else if ((entry.key() + ".").startsWith(RivalSetting.PREFIX)) {
      putRival(entry);
    } else if (cell.isPresent()) {
      put(cell.get().setting(), entry);
    } else if (setting == null) {
      fault(entry, "unknown key " + quote(entry.key()) + suggestion(entry));
    } else {
      put(setting, entry);
    }
  }

  private void putLimit(Entry entry) {
    String property = entry.key().split("\\.", -1)[1];
    Optional<String> whyNot =
        limits.containsKey(property)
            ? Optional.empty()
            : LimitSettings.whyNot(property, limits.keySet());
    if (whyNot.isPresent()) {
      fault(entry, quote(entry.key()) + " is not allowed: " + whyNot.get());
      return;
    }
    String group = LimitSettings.PREFIX + property;
    LimitSettings own = limits.computeIfAbsent(property, LimitSettings::of);
    boolean removesAll = entry.key().equals(group) && entry.value().isBlank();
    List<Setting<?>> meant =
        own.all().stream().filter(one -> removesAll || one.key().equals(entry.key())).toList();
    meant.forEach(setting -> put(setting, entry));
    if (meant.isEmpty()) {
      fault(
          entry,
          ("unknown key " + quote(entry.key()) + "; a limit has max, min, risk and varies-by,")
              + (" as in " + own.max().key()));
    }
    if (own.all().stream().noneMatch(this::mentioned)) {
      limits.remove(property);
    }
  }

  private void putRival(Entry entry) {
    Optional<RivalSetting> meant = RivalSetting.of(entry.key());
    Optional<String> whyNot = meant.map(RivalSetting::rival).flatMap(RivalSetting::whyNot);
    if (whyNot.isPresent()) {
      fault(entry, quote(entry.key()) + " is not allowed: " + whyNot.get());
    } else if (meant.isPresent()) {
      put(meant.get().setting(), entry);
    } else if (entry.value().isBlank() && entry.key().split("\\.", -1).length <= 2) {
      List.copyOf(given.keySet()).stream()
          .filter(one -> one.key().startsWith(entry.key() + "."))
          .forEach(one -> put(one, entry));
    } else {
      fault(entry, "unknown key " + quote(entry.key()) + "; " + RivalSetting.KEYS);
    }
  }

  private void checkRivals(List<Rival> rivals) {
    var columns = new HashSet<String>();
    for (Rival rival : rivals) {
      BiConsumer<Setting<?>, String> blame =
          (setting, problem) -> fault(Objects.requireNonNull(given.get(setting)), problem);
      rival.checkSettings(blame);
      if (!columns.add(Cells.key(rival.name())) || columns.size() == Limits.RIVALS + 1) {
        blame.accept(
            rival.firstSetting(),
            Text.format(
                "give at most %d rivals, whose names differ by more than case, _ and -",
                Limits.RIVALS));
      }
    }
  }

  private void put(Setting<?> setting, Entry entry) {
    if (entry.value().isBlank()) {
      values.remove(setting);
      given.remove(setting);
    } else {
      given.put(setting, entry);
      try {
        values.put(setting, SettingText.parse(setting, entry.value()));
      } catch (IllegalArgumentException e) {
        refuse(entry, String.valueOf(e.getMessage()));
      }
    }
  }

  /** The settings so far; missing keys are blamed on the named file. */
  Settings build(String file) {
    for (Setting<?> setting : Setting.all()) {
      boolean inTons = setting.equals(Setting.ENERGY_MMBTU) && mentioned(Setting.TONS);
      if (setting.required() && !mentioned(setting) && !inTons) {
        String example = setting.equals(Setting.FORMAT) ? String.valueOf(CURRENT_FORMAT) : "NUMBER";
        faults.fault(
            file, 0, setting.key() + " is missing; add " + setting.key() + " = " + example);
      }
    }
    if (mentioned(Setting.REFINERY_LAT) != mentioned(Setting.REFINERY_LON)) {
      Entry half = given.getOrDefault(Setting.REFINERY_LAT, given.get(Setting.REFINERY_LON));
      fault(
          Objects.requireNonNull(half),
          "refinery.lat and refinery.lon go together; give both, or neither for the best site");
    }
    limits.forEach(this::checkLimit);
    var settings = new Settings(values, given, parameters, limits);
    // A value that was refused would be missed again.
    if (values.keySet().containsAll(given.keySet())) {
      checkRivals(settings.rivals());
    }
    if (settings.get(Setting.PURCHASE) == PurchaseMode.TAKE_ALL) {
      refuseAny(
          List.of(Setting.BACKUP_PRICE, Setting.CLEANING_PRICE),
          "cannot be used with negotiation.purchase = take-all; use partial");
    }
    if (settings.get(Setting.RISK_METHOD) == RiskMethod.PENALTY_SEARCH) {
      refuseAny(
          settings.beyondPenaltySearch(),
          "cannot be used with risk.method = penalty-search; use all-samples");
    }
    return settings;
  }

  private void checkLimit(String property, LimitSettings own) {
    if (!mentioned(own.max()) && !mentioned(own.min())) {
      Entry other = given.getOrDefault(own.risk(), given.get(own.variesBy()));
      fault(Objects.requireNonNull(other), LimitSettings.PREFIX + property + NO_SIDE);
    }
    if (values.get(own.min()) instanceof Double min
        && values.get(own.max()) instanceof Double max
        && min > max) {
      refuseAny(
          List.of(own.min()),
          "is above " + own.max().key() + " = " + InputTableWriter.digits(max) + "; correct one");
    }
  }

  private void refuseAny(List<Setting<Double>> settings, String problem) {
    settings.stream().map(given::get).filter(Objects::nonNull).forEach(one -> refuse(one, problem));
  }

  private boolean mentioned(Setting<?> setting) {
    return values.containsKey(setting) || given.containsKey(setting);
  }

  private String suggestion(Entry entry) {
    if (faults.full(entry.file()) || entry.key().length() > Limits.TEXT_CHARS) {
      return "";
    }
    String key = entry.key().toLowerCase(Locale.ROOT).replace('_', '-');
    if (key.startsWith("feedstock")) {
      return "; write a cell of feedstocks.csv as in feedstocks.pine.ash_max = 1.5";
    }
    if (key.startsWith("rival")) {
      return "; write a rival as in rivals.mill.lat = 34.2";
    }
    if (key.startsWith("limit") || PropertyChecks.WELL_KNOWN.matcher(key).find()) {
      return "; write a limit as in limits.moisture.max = 20";
    }
    String last = key.substring(key.lastIndexOf('.') + 1);
    // A right name under the wrong heading is a likelier slip than a distant spelling.
    List<String> misplaced =
        known.keySet().stream().filter(name -> ("." + name).endsWith("." + last)).toList();
    List<String> headed = known.keySet().stream().filter(name -> name.startsWith(key)).toList();
    var candidates = !headed.isEmpty() ? headed : misplaced.isEmpty() ? known.keySet() : misplaced;
    return "; did you mean " + Text.nearest(key, candidates).orElseThrow() + "?";
  }

  private void refuse(Entry entry, String problem) {
    fault(entry, entry.key() + " = " + quote(entry.value()) + " " + problem);
  }

  private void fault(Entry entry, String problem) {
    faults.fault(entry.file(), entry.line(), problem);
  }
}
