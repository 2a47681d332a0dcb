package doorprice.importing;

import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import doorprice.support.BadInputException;
import doorprice.support.Shell;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What an import asks, and the command that would answer. A value that no header gives stays blank.
 */
public final class Questions {
  static final String BLANK = "___";

  private final InputFaults faults = new InputFaults();
  private final Set<String> asked = new HashSet<>();
  private final Set<List<String>> options = new LinkedHashSet<>();
  private final List<String> arguments;

  /** Refuses a printed command that was run as it stood. */
  public Questions(List<String> arguments) {
    this.arguments = arguments;
    if (hasBlanks(arguments)) {
      throw new BadInputException("put your answer in place of each " + BLANK);
    }
  }

  /** The refusal, and after it the user's command with the new options, if there are any. */
  public BadInputException withCommand(BadInputException refusal) {
    if (options.isEmpty()) {
      return refusal;
    }
    var command = new ArrayList<>(arguments);
    for (List<String> option : options) {
      command.removeIf(word -> option.equals(List.of("--lab-results", word)));
      command.addAll(command.contains("--") ? command.indexOf("--") : command.size(), option);
    }
    var lines = new ArrayList<>(refusal.faults());
    String lead = hasBlanks(command) ? "Put your answer in place of each ___, and run:" : "Run:";
    lines.add(lines.remove(lines.size() - 1) + "\n\n" + lead + "\n" + Shell.doorprice(command));
    return new BadInputException(lines);
  }

  static BadInputException badOption(String option, Object value, String advice) {
    return new BadInputException(option + " " + InputFaults.quote("" + value) + ": " + advice);
  }

  InputFaults faults() {
    return faults;
  }

  /** Records a fault, once for each file, and the option that would answer it. */
  void ask(String file, long line, String question, String... option) {
    if (!faults.full(file) && asked.add(file + question)) {
      faults.fault(file, line, question);
      suggest(option);
    }
  }

  void ask(InputTable table, Unclear unclear) {
    ask(table.label(), unclear.line, unclear.question, unclear.option);
  }

  void suggest(String... option) {
    // Where the user's own value was no answer, a second one beside it would be none either.
    Predicate<String> given = word -> (word + "=").startsWith(option[0] + "=");
    if (option.length > 0
        && !(option[0].matches(".*unit|--moisture|--heat") && arguments.stream().anyMatch(given))) {
      options.add(List.of(option));
    }
  }

  private static boolean hasBlanks(List<String> command) {
    return command.stream().anyMatch(word -> word.equals(BLANK) || word.endsWith("=" + BLANK));
  }
}
