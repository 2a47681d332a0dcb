package doorprice.cli;

import java.util.List;

/** The commands that make and check scenarios. */
final class DataCommands {
  static final List<Class<?>> ALL =
      List.of(
          CheckCommand.class,
          ScenariosCommand.class,
          ImportCommand.class,
          GenerateCommand.class,
          CompletionCommand.class);

  /** Past this size the ladder, which climbs one rung a round, needs thousands of rounds. */
  private static final int MOST_SUPPLIERS_FOR_LADDER = 500;

  private DataCommands() {}

  /** What to run on a scenario that was just written. */
  static String nextStep(String folder, int suppliers) {
    String policy = suppliers > MOST_SUPPLIERS_FOR_LADDER ? " --policy explorer" : "";
    return "Next: doorprice negotiate " + folder + policy;
  }
}
