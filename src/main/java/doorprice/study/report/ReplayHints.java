package doorprice.study.report;

import doorprice.plugin.PluginSpec;
import doorprice.study.Study;
import doorprice.support.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * Commands that replay a study's games. A policy or strategy of the user's own must be named in
 * them.
 */
final class ReplayHints {
  private ReplayHints() {}

  /** Game 1, from where the study was started. */
  static String firstGame(Study study, Path folder) {
    return command(Shell.argument(folder), 1, study.playersOf(1).arguments(PluginSpec::text));
  }

  /** The first game that needs each set of options, from the study's own folder. */
  static List<String> inStudyFolder(Study study) {
    var commands = new LinkedHashMap<List<String>, String>();
    for (int game = 1; game <= study.plan().variants().size(); game++) {
      List<String> options = study.playersOf(game).arguments(PluginSpec::withFullPaths);
      commands.putIfAbsent(options, command(".", game, options));
    }
    return List.copyOf(commands.values());
  }

  private static String command(String folder, int game, List<String> options) {
    var arguments = new ArrayList<>(List.of("replay", folder, Integer.toString(game)));
    arguments.addAll(options);
    arguments.add("--watch");
    return Shell.doorprice(arguments);
  }
}
