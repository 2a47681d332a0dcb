package doorprice.cli;

import doorprice.support.Shell;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The list of commands. */
final class Commands {
  /** Commands that serve one purpose, under a heading of the help. */
  record Group(String heading, List<Class<?>> commands) {
    Group(String heading, Class<?>... commands) {
      this(heading, List.of(commands));
    }
  }

  static final List<Group> GROUPS =
      List.of(
          new Group(
              "See a negotiation", WatchCommand.class, NegotiateCommand.class, LogsCommand.class),
          new Group(
              "Describe a market", ScenariosCommand.class, ImportCommand.class, CheckCommand.class),
          new Group(
              "Decide what to pay",
              BriefCommand.class,
              SolveCommand.class,
              QuoteCommand.class,
              RulesCommand.class,
              CampaignCommand.class),
          new Group(
              "Compare policies and settings",
              TournamentCommand.class,
              SweepCommand.class,
              StudyCommand.class,
              ReplayCommand.class),
          new Group(
              "Less often needed",
              VerifyCommand.class,
              BoundCommand.class,
              GenerateCommand.class,
              WorkerCommand.class,
              SessionCommand.class,
              CompletionCommand.class));

  private static final List<Class<?>> ALL =
      GROUPS.stream().flatMap(group -> group.commands().stream()).toList();

  /** Past this size the ladder, which climbs one rung a round, needs thousands of rounds. */
  private static final int MOST_SUPPLIERS_FOR_LADDER = 500;

  private Commands() {}

  /** Adds only the named command where that is enough: reading every one's options is slow. */
  static void addTo(CommandLine line, String... args) {
    List<Class<?>> named =
        ALL.stream().filter(command -> args.length > 0 && name(command).equals(args[0])).toList();
    (named.isEmpty() ? ALL : named)
        .forEach(command -> line.addSubcommand(new CommandLine(command)));
  }

  static String name(Class<?> command) {
    return command.getAnnotation(Command.class).name();
  }

  /** What to run on a scenario that was just written. */
  static String nextStep(String folder, int suppliers) {
    String policy = suppliers > MOST_SUPPLIERS_FOR_LADDER ? " --policy explorer" : "";
    return "Next: "
        + Shell.doorprice(List.of("negotiate", Shell.argument(Path.of(folder))))
        + policy;
  }
}
