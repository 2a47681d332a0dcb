package doorprice.cli;

import doorprice.importing.Suggestions;
import doorprice.importing.Suggestions.Suggestion;
import doorprice.support.BadInputException;
import doorprice.support.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.ParameterException;

/**
 * Finds the whole command that would get past a refused import. It adds the suggested options and
 * tries again, without writing, until the import goes through.
 */
final class WorkingImport {
  private static final int MOST_TRIALS = 8;

  /** Larger files are not read again, since the user would wait for each trial. */
  private static final long MOST_TRIED_BYTES = 100_000_000;

  private static final int USUAL_PACKING = 10;

  private final List<String> arguments;
  private final List<Suggestion> added = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  private WorkingImport(List<String> arguments) {
    this.arguments = new ArrayList<>(arguments);
  }

  /** The refusal, with those that would follow it and the command, if there is one. */
  static BadInputException explain(
      BadInputException refusal,
      Suggestions suggestions,
      List<String> arguments,
      List<Path> files) {
    var search = new WorkingImport(arguments);
    search.faults.addAll(refusal.faults());
    Suggestions next = suggestions;
    for (int trial = 0; trial < MOST_TRIALS && search.add(next); trial++) {
      if (unpackedBytes(files) > MOST_TRIED_BYTES) {
        return search.withCommand(
            "The files are too large to try it first, but this command should get further:");
      }
      next = new Suggestions();
      try {
        ImportCommand.tryOut(search.arguments, next);
        return search.withCommand(
            "This command works; check that its new options say what you mean:");
      } catch (BadInputException later) {
        String after = "with " + spelled(search.added) + ": ";
        boolean last = next.all().isEmpty();
        later.faults().stream()
            .filter(fault -> !search.faults.contains(fault))
            .toList()
            .forEach(fault -> search.faults.add(last ? after + fault : fault));
      } catch (ParameterException e) {
        break; // The user has given that option already.
      }
    }
    return new BadInputException(search.faults);
  }

  /** Says whether there was anything new to add. */
  private boolean add(Suggestions suggestions) {
    List<Suggestion> fresh =
        suggestions.all().stream().filter(one -> !added.contains(one)).toList();
    for (Suggestion one : fresh) {
      int end = arguments.contains("--") ? arguments.indexOf("--") : arguments.size();
      boolean passesForOption = one.words().size() == 2 && one.words().get(1).startsWith("-");
      arguments.addAll(end, passesForOption ? List.of(String.join("=", one.words())) : one.words());
      added.add(one);
    }
    return !fresh.isEmpty();
  }

  private BadInputException withCommand(String lead) {
    List<Suggestion> examples = added.stream().filter(Suggestion::example).toList();
    String caveat =
        examples.isEmpty()
            ? ""
            : "\nThe files do not give these, so put in your own values: " + spelled(examples);
    int last = faults.size() - 1;
    faults.set(last, faults.get(last) + "\n\n" + lead + "\n" + Shell.doorprice(arguments) + caveat);
    return new BadInputException(faults);
  }

  private static String spelled(List<Suggestion> options) {
    return options.stream()
        .flatMap(one -> one.words().stream())
        .map(Shell::quote)
        .collect(Collectors.joining(" "));
  }

  private static long unpackedBytes(List<Path> files) {
    return files.stream()
        .mapToLong(
            file ->
                file.toFile().length()
                    * (file.toString().matches("(?i).*\\.(gz|zip|xls.)") ? USUAL_PACKING : 1))
        .sum();
  }
}
