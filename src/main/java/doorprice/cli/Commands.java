package doorprice.cli;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;

/** The list of commands. */
final class Commands {
  private static final List<Class<?>> CORE =
      List.of(NegotiateCommand.class, QuoteCommand.class, LogsCommand.class);
  private static final List<Class<?>> ALL =
      Stream.of(CORE, ViewCommands.ALL, StudyCommands.ALL, DataCommands.ALL)
          .flatMap(List::stream)
          .toList();

  private Commands() {}

  /** Only the named command where that is enough: reading every one's options slows start-up. */
  static List<CommandLine> neededFor(String[] args) {
    for (Class<?> command : ALL) {
      if (args.length > 0
          && command.getAnnotation(CommandLine.Command.class).name().equals(args[0])) {
        return List.of(new CommandLine(command));
      }
    }
    return ALL.stream().map(CommandLine::new).toList();
  }
}
