package doorprice.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import doorprice.policy.PolicySource;
import doorprice.policy.PricingPolicy;
import doorprice.support.BadInputException;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Loads the policy in one Java source file. */
final class SourcePolicies {
  private SourcePolicies() {}

  static PolicySource load(Path file) {
    Map<String, byte[]> classes = SourceCompiler.compile(file, read(file));
    classes.replaceAll((name, bytecode) -> StopCheckInserter.rewrite(bytecode));
    Supplier<PluginClassLoader> loaders = () -> PluginClassLoader.of(classes);
    try (PluginClassLoader loader = loaders.get()) {
      var policies = new ArrayList<Class<?>>();
      for (String name : classes.keySet()) {
        Class<?> type = loader.loadClass(name);
        if (PricingPolicy.class.isAssignableFrom(type)
            && !Modifier.isAbstract(type.getModifiers())
            && type.getCanonicalName() != null) {
          policies.add(type);
        }
      }
      return JavaPolicy.source(file, choose(file, policies), loaders);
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

  private static Class<?> choose(Path file, List<Class<?>> policies) {
    if (policies.isEmpty()) {
      throw new BadInputException(
          file + ": no class implements BlindPolicy or InformedPolicy (in doorprice.policy)");
    }
    if (policies.size() == 1) {
      return policies.get(0);
    }
    return policies.stream()
        .filter(type -> file.endsWith(type.getSimpleName() + ".java"))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    (file + ": it holds several policies, ")
                        + policies.stream().map(Class::getSimpleName).toList()
                        + "; name the file after the one to play"));
  }
}
