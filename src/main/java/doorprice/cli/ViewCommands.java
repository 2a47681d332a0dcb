package doorprice.cli;

import java.util.List;

/** One group of commands. */
final class ViewCommands {
  static final List<Class<?>> ALL = List.of(WatchCommand.class);

  private ViewCommands() {}
}
