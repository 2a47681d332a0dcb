package doorprice.plugin;

import doorprice.support.BadInputException;
import doorprice.support.Shell;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.jar.JarFile;

/** Loads a policy or a strategy that a jar offers as a service. */
final class JarPlugins {

  private JarPlugins() {}

  /** The one with this simple or full class name; with an empty name, the jar's only one. */
  static PluginClass load(PluginKind kind, Path jar, String wanted) {
    URL url = urlOf(jar);
    var rewritten = new ConcurrentHashMap<String, byte[]>();
    Supplier<PluginClassLoader> loaders = () -> new PluginClassLoader(url, rewritten);
    try (PluginClassLoader loader = loaders.get()) {
      var offered = new LinkedHashSet<Class<?>>();
      for (Class<?> service : kind.services()) {
        ServiceLoader.load(service, loader).stream().forEach(found -> offered.add(found.type()));
      }
      offered.removeIf(type -> !loader.equals(type.getClassLoader()));
      return new PluginClass(jar, choose(kind, jar, offered, wanted), loaders);
    } catch (ServiceConfigurationError | LinkageError | SecurityException e) {
      throw new BadInputException(jar + ": cannot load its " + kind.word() + ": " + e.getMessage());
    }
  }

  // A class loader would pass over a broken jar in silence.
  private static URL urlOf(Path jar) {
    try {
      new JarFile(jar.toFile()).close();
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new BadInputException(jar + ": not a jar: " + e.getMessage());
    }
  }

  private static Class<?> choose(PluginKind kind, Path jar, Set<Class<?>> offered, String wanted) {
    if (offered.isEmpty()) {
      throw new BadInputException(
          (jar
                  + ": it offers no "
                  + kind.word()
                  + "; put the class's full name in its file META-INF/services/")
              + kind.services().get(0).getName());
    }
    List<Class<?>> matches =
        offered.stream()
            .filter(type -> List.of("", type.getName(), type.getSimpleName()).contains(wanted))
            .toList();
    if (matches.size() != 1) {
      List<String> choices =
          offered.stream().map(type -> Shell.quote(jar + "#" + type.getName())).toList();
      throw new BadInputException(
          jar + ": name one of its " + kind.plural() + ":\n" + String.join("\n", choices));
    }
    return matches.get(0);
  }
}
