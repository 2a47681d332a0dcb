package doorprice.plugin;

import doorprice.journal.Agents;
import doorprice.market.Market;
import doorprice.policy.BlindPolicy;
import doorprice.policy.InformedPolicy;
import doorprice.policy.Move;
import doorprice.policy.Negotiation;
import doorprice.policy.PolicySource;
import doorprice.policy.PricingPolicy;
import doorprice.support.BadInputException;
import doorprice.support.RunFailedException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One game of a user's Java class. None of the user's code runs before the first move, so that its
 * constructor and static initialisers are under the deadline too.
 */
final class JavaPolicy implements Plugin {
  private static final long CLOSE_MILLIS = 2_000;

  private final PluginClassLoader loader;
  private final String className;
  private volatile @Nullable PricingPolicy policy;

  private JavaPolicy(PluginClassLoader loader, String className) {
    this.loader = loader;
    this.className = className;
  }

  static PolicySource source(Path file, Class<?> type, Supplier<PluginClassLoader> loaders) {
    boolean informed = InformedPolicy.class.isAssignableFrom(type);
    if (informed && BlindPolicy.class.isAssignableFrom(type)) {
      throw new BadInputException(
          file + ": " + type.getSimpleName() + " must be blind or informed, and not both");
    }
    if (Arrays.stream(type.getDeclaredConstructors()).allMatch(c -> c.getParameterCount() > 0)) {
      throw new BadInputException(
          (file + ": " + type.getSimpleName() + " needs a constructor without arguments;")
              + " read its settings with negotiation.parameter");
    }
    String className = type.getName();
    return Plugin.source(
        type.getSimpleName(), informed, () -> new JavaPolicy(loaders.get(), className));
  }

  @Override
  public Move next(Negotiation negotiation, @Nullable Market market) {
    Thread thread = Thread.currentThread();
    ClassLoader ours = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      PricingPolicy instance = instance();
      return market == null
          ? ((BlindPolicy) instance).next(negotiation)
          : ((InformedPolicy) instance).next(negotiation, market);
    } catch (BadInputException e) {
      throw e;
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      throw failure(e.getCause() == null ? e : e.getCause(), negotiation);
    } catch (Exception | Error e) {
      throw failure(e, negotiation);
    } finally {
      thread.setContextClassLoader(ours);
    }
  }

  private PricingPolicy instance() throws ReflectiveOperationException {
    PricingPolicy instance = policy;
    if (instance == null) {
      Constructor<?> constructor = loader.loadClass(className).getDeclaredConstructor();
      constructor.setAccessible(true);
      instance = (PricingPolicy) constructor.newInstance();
      policy = instance;
    }
    return instance;
  }

  private RunFailedException failure(Throwable thrown, Negotiation negotiation) {
    String place =
        Arrays.stream(thrown.getStackTrace())
            .filter(frame -> PluginClassLoader.NAME.equals(frame.getClassLoaderName()))
            .filter(frame -> frame.getLineNumber() > 0)
            .filter(frame -> !frame.getClassName().equals(StopSignal.class.getName()))
            .findFirst()
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
    var failure =
        new RunFailedException(
            Agents.POLICY, "threw in round " + negotiation.round() + place + ": " + thrown);
    failure.initCause(thrown);
    return failure;
  }

  @Override
  public void close() {
    try (loader) {
      PricingPolicy instance = policy;
      if (instance != null) {
        // On a thread of its own, since it may wait for a move that never ends.
        var closing = new Thread(instance::close, "policy-close");
        closing.setDaemon(true);
        closing.setUncaughtExceptionHandler(
            (thread, e) -> System.err.println("warning: the policy did not close: " + e));
        closing.start();
        closing.join(CLOSE_MILLIS);
        closing.interrupt();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
