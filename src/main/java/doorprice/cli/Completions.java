package doorprice.cli;

import doorprice.comparison.ExactSolution;
import doorprice.export.Export;
import doorprice.logs.Question;
import doorprice.policy.BuiltInPolicies;
import doorprice.report.Answer;
import doorprice.scenario.Scenarios;
import doorprice.strategy.BuiltInStrategies;
import doorprice.support.Text;
import java.util.Iterator;
import java.util.stream.Stream;

/** What shell completion offers. Nothing is listed until it is asked for. */
final class Completions {
  private Completions() {}

  static final class BundledScenarios implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Scenarios.bundled().iterator();
    }
  }

  static final class Policies implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return BuiltInPolicies.allNames().iterator();
    }
  }

  static final class Strategies implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return BuiltInStrategies.names().iterator();
    }
  }

  static final class Questions implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return of(Question.values());
    }
  }

  static final class ExportedTables implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Export.TABLES.iterator();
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
      return of(ExactSolution.Method.values());
    }
  }

  static final class Zones implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of("none", "column", "supplier").iterator();
    }
  }

  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return of(Answer.Format.values());
    }
  }

  private static Iterator<String> of(Enum<?>[] constants) {
    return Stream.of(constants).map(Text::word).iterator();
  }
}
