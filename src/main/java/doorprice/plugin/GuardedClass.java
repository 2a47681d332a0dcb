package doorprice.plugin;

import doorprice.support.BadInputException;
import doorprice.support.RunFailedException;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * One game's copy of a user's class. None of its code runs outside {@link #call} and {@link
 * #close}, so its constructor and static initialisers are under the deadline too.
 */
final class GuardedClass {
  private static final long CLOSE_MILLIS = 2_000;

  private final PluginClassLoader loader;
  private final String className;
  private final String agent;

  /** A failure ends the game in the name of {@code agent}. */
  GuardedClass(PluginClass plugin, String agent) {
    loader = plugin.loaders().get();
    className = plugin.type().getName();
    this.agent = agent;
  }

  /** Runs the user's code. {@code when} is for a failure, as in "in round 3". */
  <T> T call(String when, Supplier<T> code) {
    Thread thread = Thread.currentThread();
    ClassLoader ours = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return code.get();
    } catch (BadInputException e) {
      throw e;
    } catch (ExceptionInInitializerError e) {
      throw failure(e.getCause() == null ? e : e.getCause(), when);
    } catch (Exception | Error e) {
      throw failure(e, when);
    } finally {
      thread.setContextClassLoader(ours);
    }
  }

  /** Only for use inside {@link #call}. */
  <T> T newInstance(Class<T> type) {
    try {
      Constructor<?> constructor = loader.loadClass(className).getDeclaredConstructor();
      constructor.setAccessible(true);
      return type.cast(constructor.newInstance());
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e.getCause() == null ? e : e.getCause());
    }
  }

  private RunFailedException failure(Throwable thrown, String when) {
    String place =
        Arrays.stream(thrown.getStackTrace())
            .filter(frame -> PluginClassLoader.NAME.equals(frame.getClassLoaderName()))
            .filter(frame -> frame.getLineNumber() > 0)
            .filter(frame -> !frame.getClassName().equals(StopSignal.class.getName()))
            .findFirst()
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
    var failure = new RunFailedException(agent, "threw " + when + place + ": " + thrown);
    failure.initCause(thrown);
    return failure;
  }

  /**
   * Gives the instances a moment to close, then stops whatever still runs in the user's classes.
   */
  void close(Runnable closeInstances) {
    try (loader) {
      // On a thread of its own, since it may wait for a call that never ends.
      var closing = new Thread(closeInstances, "plugin-close");
      closing.setDaemon(true);
      closing.setUncaughtExceptionHandler(
          (thread, e) -> System.err.println("warning: the " + agent + " did not close: " + e));
      closing.start();
      closing.join(CLOSE_MILLIS);
      closing.interrupt();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
