package doorprice.cli;

import java.util.List;

/** The commands that play many games. */
final class StudyCommands {
  static final List<Class<?>> ALL =
      List.of(
          SweepCommand.class,
          TournamentCommand.class,
          StudyCommand.class,
          ReplayCommand.class,
          WorkerCommand.class);

  private StudyCommands() {}
}
