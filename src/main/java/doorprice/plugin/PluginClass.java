package doorprice.plugin;

import doorprice.support.BadInputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;

/** A user's class, and a way to load it afresh for each game. */
record PluginClass(Path file, Class<?> type, Supplier<PluginClassLoader> loaders) {
  PluginClass {
    if (Arrays.stream(type.getDeclaredConstructors()).allMatch(c -> c.getParameterCount() > 0)) {
      throw new BadInputException(
          (file + ": " + type.getSimpleName() + " needs a constructor without arguments;")
              + " read its settings with parameter(name, fallback)");
    }
  }

  String name() {
    return type.getSimpleName();
  }
}
