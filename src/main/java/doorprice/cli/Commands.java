package doorprice.cli;

import doorprice.support.Shell;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The list of commands. */
final class Commands {
  private static final List<Class<?>> ALL =
      List.of(
          NegotiateCommand.class,
          CampaignCommand.class,
          QuoteCommand.class,
          SolveCommand.class,
          BriefCommand.class,
          VerifyCommand.class,
          BoundCommand.class,
          RulesCommand.class,
          WatchCommand.class,
          LogsCommand.class,
          SweepCommand.class,
          TournamentCommand.class,
          StudyCommand.class,
          ReplayCommand.class,
          WorkerCommand.class,
          SessionCommand.class,
          CheckCommand.class,
          ScenariosCommand.class,
          ImportCommand.class,
          GenerateCommand.class,
          CompletionCommand.class);

  /** Past this size the ladder, which climbs one rung a round, needs thousands of rounds. */
  private static final int MOST_SUPPLIERS_FOR_LADDER = 500;

  private Commands() {}

  /** Adds only the named command where that is enough: reading every one's options is slow. */
  static void addTo(CommandLine line, String... args) {
    List<Class<?>> named =
        ALL.stream()
            .filter(
                command ->
                    args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    (named.isEmpty() ? ALL : named)
        .forEach(command -> line.addSubcommand(new CommandLine(command)));
  }

  /** What to run on a scenario that was just written. */
  static String nextStep(String folder, int suppliers) {
    String policy = suppliers > MOST_SUPPLIERS_FOR_LADDER ? " --policy explorer" : "";
    return "Next: "
        + Shell.doorprice(List.of("negotiate", Shell.argument(Path.of(folder))))
        + policy;
  }
}
