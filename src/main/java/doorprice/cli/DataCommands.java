package doorprice.cli;

import java.util.List;

/** One group of commands. */
final class DataCommands {
  static final List<Class<?>> ALL =
      List.of(
          CheckCommand.class,
          ScenariosCommand.class,
          GenerateCommand.class,
          CompletionCommand.class);

  private DataCommands() {}
}
