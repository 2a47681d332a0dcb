package doorprice.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import doorprice.support.BadInputException;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Loads the policy or the strategy in one Java source file. */
final class SourcePlugins {
  private SourcePlugins() {}

  static PluginClass load(PluginKind kind, Path file) {
    Map<String, byte[]> classes = SourceCompiler.compile(file, read(file));
    classes.replaceAll((name, bytecode) -> StopCheckInserter.rewrite(bytecode));
    Supplier<PluginClassLoader> loaders = () -> new PluginClassLoader(null, classes);
    try (PluginClassLoader loader = loaders.get()) {
      var found = new ArrayList<Class<?>>();
      boolean isOtherKind = false;
      for (String name : classes.keySet()) {
        Class<?> type = loader.loadClass(name);
        isOtherKind |= kind.other().services().get(0).isAssignableFrom(type);
        if (kind.services().get(0).isAssignableFrom(type)
            && !Modifier.isAbstract(type.getModifiers())
            && type.getCanonicalName() != null) {
          found.add(type);
        }
      }
      if (found.isEmpty() && isOtherKind) {
        throw new BadInputException(kind.other().adviceOnOption(file.toString()));
      }
      return new PluginClass(file, choose(kind, file, found), loaders);
    } catch (ClassNotFoundException | LinkageError | SecurityException e) {
      throw new BadInputException(file + ": compiled, but cannot be loaded: " + e);
    }
  }

  private static String read(Path file) {
    try {
      String text = new String(Files.readAllBytes(file), UTF_8);
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot be read: " + e.getMessage());
    }
  }

  private static Class<?> choose(PluginKind kind, Path file, List<Class<?>> found) {
    if (found.isEmpty()) {
      throw new BadInputException(file + ": no class implements " + kind.interfaces());
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    return found.stream()
        .filter(type -> file.endsWith(type.getSimpleName() + ".java"))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    (file + ": it holds several " + kind.plural() + ", ")
                        + found.stream().map(Class::getSimpleName).toList()
                        + "; name the file after the one to play"));
  }
}
