package doorprice.scenario;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.scenario.SettingsBuilder.Entry;
import doorprice.scenario.SettingsParser.Assignment;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.TextFile;
import doorprice.support.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A file of named what-ifs: HOCON, with a group of settings for each. */
public record CasesFile(List<Case> cases, List<String> warnings) {
  public static final CasesFile NONE = new CasesFile(List.of(), List.of());

  private static final String FORM = "write each case as in drought { supply.factor = 0.7 }";

  /** The base scenario with the settings of one group on top. An empty value is the default. */
  public record Case(String name, Map<String, String> settings, Scenario scenario) {}

  /** The cases come in the order of the file. Every one's faults are reported at once. */
  public static CasesFile read(Path path, Scenario base) {
    var faults = new InputFaults();
    TextFile file = TextFile.of(path, Limits.SETTINGS_BYTES, faults);
    String text = file == null ? null : SettingsFile.textOf(file, faults);
    String label = path.toString();
    List<Assignment> written = text == null ? List.of() : SettingsParser.parse(text, label, faults);
    faults.stopIfFaulty();
    var replaced = new ReplacedSettings(written);
    Map<String, Integer> firstLines = firstLines(written, label, faults);
    replaced.report(label, faults);
    faults.stopIfFaulty();

    var cases = new ArrayList<Case>();
    var refusals = new ArrayList<String>();
    List<String> known = base.warningsWithoutRounds();
    List<Assignment> values = replaced.lastValues();
    firstLines.forEach(
        (name, line) -> {
          String place = label + ":" + line + ": case " + quote(name);
          List<Entry> entries =
              values.stream()
                  .filter(one -> one.head().equals(name))
                  .map(one -> entry(one, label))
                  .toList();
          try {
            Case one = caseOf(name, entries, base, place);
            cases.add(one);
            one.scenario.warningsWithoutRounds().stream()
                .filter(warning -> !known.contains(warning))
                .forEach(warning -> faults.warn(place, 0, warning));
          } catch (BadInputException e) {
            e.faults()
                .forEach(
                    fault -> refusals.add(fault.startsWith(label) ? fault : place + ": " + fault));
          }
        });
    if (!refusals.isEmpty()) {
      throw new BadInputException(refusals);
    }
    return new CasesFile(cases, faults.warnings());
  }

  private static Map<String, Integer> firstLines(
      List<Assignment> written, String label, InputFaults faults) {
    var lines = new LinkedHashMap<String, Integer>();
    for (Assignment one : written) {
      Integer earlier = lines.putIfAbsent(one.head(), one.line());
      boolean isName = one.key().equals(one.head());
      boolean isSetting = Setting.all().stream().anyMatch(known -> known.key().equals(one.key()));
      if (one.key().substring(one.head().length()).matches("\\.\\d.*")) {
        faults.fault(
            label, one.line(), one.name() + ": put a name that has a dot in double quotes");
      } else if ((isName || isSetting) && !one.opensGroup()) {
        faults.fault(label, one.line(), one.name() + " is in no case; " + FORM);
      } else if (isName && earlier != null) {
        faults.fault(
            label,
            one.line(),
            "line " + earlier + " also has the case " + one.name() + "; rename one");
      }
    }
    if (lines.isEmpty()) {
      faults.fault(label, 0, "there are no cases; " + FORM);
    }
    return lines;
  }

  private static Entry entry(Assignment one, String label) {
    String key = one.key().substring(one.head().length() + 1);
    return new Entry(key, Objects.requireNonNullElse(one.value(), ""), label, one.line());
  }

  private static Case caseOf(String name, List<Entry> entries, Scenario base, String place) {
    Scenario scenario = base.with(place, builder -> entries.forEach(builder::put));
    ExactMethod.checkRisks(scenario.settings());
    if (base.statesMiles() && !Objects.equals(scenario.refinery(), base.refinery())) {
      throw new BadInputException(
          "it moves the refinery, but the miles that suppliers.csv states would stay the same;"
              + " remove them there, and give each supplier's lat and lon");
    }
    var settings = new LinkedHashMap<String, String>();
    entries.forEach(entry -> settings.put(entry.key(), entry.value()));
    return new Case(name, settings, scenario);
  }
}
