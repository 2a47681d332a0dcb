package doorprice.plugin;

import doorprice.policy.BlindPolicy;
import doorprice.policy.InformedPolicy;
import doorprice.policy.PolicySource;
import doorprice.policy.PricingPolicy;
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

/** Loads a policy that a jar offers as a service. */
final class JarPolicies {
  private static final List<Class<?>> SERVICES =
      List.of(PricingPolicy.class, BlindPolicy.class, InformedPolicy.class);

  private JarPolicies() {}

  /** The policy with this simple or full class name; with an empty name, the jar's only one. */
  static PolicySource load(Path jar, String wanted) {
    URL url = urlOf(jar);
    var rewritten = new ConcurrentHashMap<String, byte[]>();
    Supplier<PluginClassLoader> loaders = () -> PluginClassLoader.of(url, rewritten);
    try (PluginClassLoader loader = loaders.get()) {
      var policies = new LinkedHashSet<Class<?>>();
      for (Class<?> service : SERVICES) {
        ServiceLoader.load(service, loader).stream().forEach(found -> policies.add(found.type()));
      }
      policies.removeIf(type -> !loader.equals(type.getClassLoader()));
      return JavaPolicy.source(jar, choose(jar, policies, wanted), loaders);
    } catch (ServiceConfigurationError | LinkageError | SecurityException e) {
      throw new BadInputException(jar + ": cannot load its policy: " + e.getMessage());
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

  private static Class<?> choose(Path jar, Set<Class<?>> policies, String wanted) {
    if (policies.isEmpty()) {
      throw new BadInputException(
          (jar + ": it offers no policy; put the class's full name in its file META-INF/services/")
              + PricingPolicy.class.getName());
    }
    List<Class<?>> matches =
        policies.stream()
            .filter(type -> List.of("", type.getName(), type.getSimpleName()).contains(wanted))
            .toList();
    if (matches.size() != 1) {
      List<String> choices =
          policies.stream().map(type -> Shell.quote(jar + "#" + type.getName())).toList();
      throw new BadInputException(
          jar + ": name one of its policies:\n" + String.join("\n", choices));
    }
    return matches.get(0);
  }
}
