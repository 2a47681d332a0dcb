package doorprice.cli;

import doorprice.policy.BuiltInPolicies;
import doorprice.scenario.Scenarios;
import doorprice.support.Text;
import java.util.Iterator;
import java.util.stream.Stream;

/** What shell completion offers. */
final class Words {
  private Words() {}

  static final class BundledScenarios implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Scenarios.bundled().iterator();
    }
  }

  static final class Policies implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return BuiltInPolicies.names().iterator();
    }
  }

  static final class Questions implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return of(LogsQuestion.values());
    }
  }

  static final class Parts implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return of(SolveCommand.Only.values());
    }
  }

  static final class Methods implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return of(SolveCommand.Method.values());
    }
  }

  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return of(LogsOutput.Format.values());
    }
  }

  private static Iterator<String> of(Enum<?>[] constants) {
    return Stream.of(constants).map(Text::word).iterator();
  }
}
