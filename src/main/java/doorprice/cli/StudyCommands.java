package doorprice.cli;

import java.util.List;

/** One group of commands. */
final class StudyCommands {
  static final List<Class<?>> ALL = List.of();

  private StudyCommands() {}
}
