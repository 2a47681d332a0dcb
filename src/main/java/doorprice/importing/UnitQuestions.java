package doorprice.importing;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.unit.Conversion;
import doorprice.scenario.unit.Measurand;
import doorprice.scenario.unit.StatedUnit;
import doorprice.support.Shell;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Words the refusal of a unit that cannot be converted, and suggests the option that would help.
 */
final class UnitQuestions {
  private static final String EXAMPLE_MOISTURE = "50";
  private static final Pattern MOISTURE_IN_WORDS = Pattern.compile("(\\d\\d?(?:\\.\\d)?) ?%");
  private static final String EXAMPLE_HEAT = "16";

  private final GivenUnits given;
  private final InputFaults faults;
  private final Suggestions suggestions;
  private final Set<String> asked = new HashSet<>();
  private final List<Question> ofRowsLeftOut = new ArrayList<>();

  /** A refusal at a place in a file, and what it would add to the suggestions. */
  record Question(String file, long line, String text, Consumer<Suggestions> remedy) {}

  UnitQuestions(GivenUnits given, InputFaults faults, Suggestions suggestions) {
    this.given = given;
    this.faults = faults;
    this.suggestions = suggestions;
  }

  /** Records the fault, once for each file. */
  void ask(Question question) {
    if (asked.add(question.file() + question.text())) {
      faults.fault(question.file(), question.line(), question.text());
      question.remedy().accept(suggestions);
    }
  }

  /** Keeps a question about rows that were left out, and that an option would have let in. */
  void defer(Question question) {
    ofRowsLeftOut.add(question);
  }

  /** Asks the deferred questions if no row was kept, and else only warns of them. */
  void reportDeferred(boolean nothingKept) {
    for (Question question : ofRowsLeftOut) {
      if (nothingKept) {
        ask(question);
      } else {
        faults.warn(
            question.file(), question.line(), "rows were left out, because " + question.text());
      }
    }
  }

  /**
   * Why the current row's number could not be converted.
   *
   * @param moisture what was at hand, or NaN; likewise the heat
   */
  Question about(
      InputTable table,
      Column column,
      StatedUnit unit,
      Conversion conversion,
      double moisture,
      double heat) {
    Measurand measurand = Objects.requireNonNull(column.quantity().measurand());
    boolean inHeader = unit.text().equals(column.name()) || unit.text().isEmpty();
    String subject = inHeader ? quote(column.name()) : quote(unit.text());
    long line = inHeader ? table.header().line() : table.line();
    Conversion.Problem problem = conversion.problem();
    if (problem != null) {
      boolean inColumn =
          !table.units().columnsFor(column).isEmpty() && measurand == Measurand.PRICE;

      return inColumn && problem != Conversion.Problem.WHICH_TON
          ? new Question(
              table.label(),
              line,
              "the price's unit "
                  + subject
                  + " "
                  + problem.words()
                  + "; correct it, or ignore that column with --column price-unit=",
              none -> {})
          : unclear(table.label(), line, subject, measurand, problem);
    }
    var needs = new ArrayList<String>();
    Matcher inWords = MOISTURE_IN_WORDS.matcher(unit.text());
    Consumer<Suggestions> remedy = none -> {};
    if (conversion.dryPower() != 0 && Double.isNaN(moisture)) {
      needs.add("is for green weight; give the percent of water with --moisture");
      remedy =
          remedy.andThen(
              all ->
                  all.example("--moisture", inWords.find() ? inWords.group(1) : EXAMPLE_MOISTURE));
    }
    if (conversion.heatPower() != 0 && Double.isNaN(heat)) {
      needs.add("is in energy, not mass; give the MMBtu in a dry ton with --heat");
      remedy = remedy.andThen(all -> all.example("--heat", EXAMPLE_HEAT));
    }
    String currency = conversion.currency();
    if (!currency.isEmpty() && !currency.equals(given.currency())) {
      needs.add(
          "is in "
              + currency
              + " and others are in "
              + given.currency()
              + "; import one currency at a time");
    } else if (!currency.isEmpty() && Double.isNaN(given.dollarsFor(currency))) {
      needs.add("is in " + currency + "; give the dollars that one is worth with --exchange-rate");
      remedy = remedy.andThen(all -> all.example("--exchange-rate", "1"));
    }
    return new Question(
        table.label(), line, subject + " " + String.join("\nand it ", needs), remedy);
  }

  void askOfPriceBasis(InputTable table) {
    ask(
        new Question(
            table.label(),
            table.header().line(),
            "the amounts are for green weight; say whether the prices are too, with --price-unit green or --price-unit dry",
            all -> all.example("--price-unit", "green")));
  }

  /** Asks about a unit that a title or a footnote mentions, unless an option has settled it. */
  void askOfNotes(InputTable table, Column column) {
    Measurand measurand = Objects.requireNonNull(column.quantity().measurand());
    if (given.unitOf(measurand).isUnit()) {
      return;
    }
    String option = GivenUnits.option(measurand);
    table
        .units()
        .mentionedFor(column)
        .ifPresent(
            note ->
                ask(
                    new Question(
                        table.label(),
                        note.line(),
                        "this line mentions "
                            + quote(note.unit().text())
                            + "; say with "
                            + option
                            + " whether that is the table's unit",
                        all -> all.add(option, note.unit().text()))));
  }

  private Question unclear(
      String file, long line, String subject, Measurand measurand, Conversion.Problem problem) {
    String text = "the unit of " + subject + " " + problem.words();
    if (problem == Conversion.Problem.OTHER_KIND || measurand == Measurand.PERCENT) {
      return new Question(
          file,
          line,
          text
              + (problem == Conversion.Problem.OTHER_KIND ? " to " : "; it should be ")
              + measurand.ownUnit()
              + (measurand == Measurand.HEAT
                  ? "; name another column with --column heat=HEADER, or none with --column heat="
                  : ""),
          none -> {});
    }
    boolean whichTon = problem == Conversion.Problem.WHICH_TON;
    String option = GivenUnits.option(measurand);
    String example =
        switch (measurand) {
          case AMOUNT -> whichTon ? "tonnes" : "tons";
          case PRICE -> whichTon ? "$/tonne" : "$/ton";
          default -> "MJ/kg";
        };
    // For words that we do not know, any suggestion would only hide them.
    boolean open = !given.unitOf(measurand).isUnit() && (whichTon || measurand == Measurand.HEAT);
    return new Question(
        file,
        line,
        text + "; name it, as in " + option + " " + Shell.quote(example),
        open ? all -> all.example(option, example) : none -> {});
  }
}
