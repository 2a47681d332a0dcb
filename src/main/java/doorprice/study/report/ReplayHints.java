package doorprice.study.report;

import doorprice.plugin.PluginSpec;
import doorprice.study.Study;
import doorprice.support.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/** Commands that replay a study's games. A policy of the user's own must be named in them. */
final class ReplayHints {
  private ReplayHints() {}

  /** Game 1, from where the study was started. */
  static String firstGame(Study study, Path folder) {
    return command(Shell.argument(folder), 1, study.specOf(1).map(PluginSpec::text));
  }

  /** The first game of the built-in policies and of each other one, from the study's own folder. */
  static List<String> inStudyFolder(Study study) {
    var commands = new LinkedHashMap<Optional<PluginSpec>, String>();
    for (int game = 1; game <= study.plan().variants().size(); game++) {
      Optional<PluginSpec> spec = study.specOf(game);
      if (!commands.containsKey(spec)) {
        commands.put(spec, command(".", game, spec.map(PluginSpec::withFullPaths)));
      }
    }
    return List.copyOf(commands.values());
  }

  private static String command(String folder, int game, Optional<String> policy) {
    var arguments = new ArrayList<>(List.of("replay", folder, Integer.toString(game)));
    policy.ifPresent(spec -> arguments.addAll(List.of("--policy", spec)));
    arguments.add("--watch");
    return Shell.doorprice(arguments);
  }
}
