package doorprice.plugin;

import java.util.ArrayList;
import java.util.List;

/**
 * Policies or strategies separated by commas, where the command of an {@code exec:} may hold commas
 * too.
 */
public final class PluginList {
  private PluginList() {}

  /** A comma ends a command only outside quotes, and only if another of that kind follows it. */
  public static List<String> split(PluginKind kind, String list) {
    var specs = new ArrayList<String>();
    for (String piece : list.replaceFirst(",+$", "").split(",", -1)) {
      int last = specs.size() - 1;
      if (last >= 0 && continues(kind, specs.get(last), piece.strip())) {
        specs.set(last, specs.get(last) + "," + piece);
      } else {
        specs.add(piece.stripLeading());
      }
    }
    return specs.stream().map(String::strip).toList();
  }

  private static boolean continues(PluginKind kind, String spec, String piece) {
    return spec.startsWith(PluginSpec.EXEC)
        && (Program.endsInsideQuotes(spec) || !isPlugin(kind, piece));
  }

  // A lone file name counts even if it is missing, so that a slip in it is reported.
  private static boolean isPlugin(PluginKind kind, String piece) {
    return kind.builtInNames().contains(piece)
        || piece.startsWith(PluginSpec.EXEC)
        || new PluginSpec(piece).isClients()
        || (PluginLoader.namesAFile(piece)
            && (!piece.contains(" ") || !new PluginSpec(piece).files().isEmpty()));
  }
}
