package doorprice.plugin;

import doorprice.support.Io;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One game's copy of a plug-in's classes, so that static fields start afresh in every game. Closing
 * it stops whatever still runs in them.
 */
final class PluginClassLoader extends URLClassLoader {
  /** Marks the user's own frames in a stack trace. */
  static final String NAME = "plugin";

  private final Map<String, byte[]> rewritten;
  private final @Nullable URL jar;
  private final Class<?> stopSignal;

  /**
   * {@code rewritten} holds the classes that have been through {@link StopCheckInserter}. The
   * loaders of a jar share the work of rewriting through it, so theirs is concurrent.
   */
  PluginClassLoader(@Nullable URL jar, Map<String, byte[]> rewritten) {
    super(
        NAME, jar == null ? new URL[0] : new URL[] {jar}, PluginClassLoader.class.getClassLoader());
    this.jar = jar;
    this.rewritten = rewritten;
    byte[] bytecode =
        Io.read(StopSignal.class.getResource(StopSignal.class.getSimpleName() + ".class"));
    stopSignal = defineClass(StopSignal.class.getName(), bytecode, 0, bytecode.length);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] bytecode = rewritten.get(name);
    if (bytecode == null) {
      URL resource = findResource(name.replace('.', '/') + ".class");
      if (resource == null) {
        throw new ClassNotFoundException(name);
      }
      bytecode = StopCheckInserter.rewrite(Io.read(resource));
      rewritten.put(name, bytecode);
    }
    CodeSource origin = jar == null ? null : new CodeSource(jar, new CodeSigner[0]);
    return defineClass(name, bytecode, 0, bytecode.length, origin);
  }

  @Override
  public void close() {
    try {
      stopSignal.getMethod("stop").invoke(null);
      super.close();
    } catch (ReflectiveOperationException | IOException e) {
      throw new IllegalStateException("cannot release a plug-in's classes", e);
    }
  }
}
