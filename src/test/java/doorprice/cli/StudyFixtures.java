package doorprice.cli;

import doorprice.testing.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Scenarios, policies and strategies for the tests of sweeps and tournaments. */
final class StudyFixtures {
  private StudyFixtures() {}

  /** The small reference case without its samples, so that each seed draws its own. */
  static Path drawnScenario(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (String file : List.of("scenario.conf", "feedstocks.csv", "suppliers.csv", "supply.csv")) {
      Files.copy(Cases.own("small").resolve(file), folder.resolve(file));
    }
    return folder;
  }

  /** The same, with its suppliers in the zones north and south by turns. */
  static Path zonedScenario(Path folder) throws IOException {
    Path suppliers = drawnScenario(folder).resolve("suppliers.csv");
    List<String> lines = Files.readAllLines(suppliers);
    for (int row = 0; row < lines.size(); row++) {
      lines.set(row, lines.get(row) + (row == 0 ? ",zone" : row % 2 == 0 ? ",north" : ",south"));
    }
    Files.write(suppliers, lines);
    return folder;
  }

  /** A policy that runs the statement, then posts one high price and stops. */
  static Path policy(Path folder, String name, String statement) throws IOException {
    return Files.writeString(
        folder.resolve(name + ".java"),
        """
        import doorprice.policy.*;

        public class %s implements BlindPolicy {
          public Move next(Negotiation game) {
            %s
            double price = game.parameter("price", 200);
            return game.round() > 1 ? Move.stop("done") : game.post(feedstock -> price);
          }
        }
        """
            .formatted(name, statement));
  }

  /** A strategy that runs the statement, then asks a margin of $2. */
  static Path strategy(Path folder, String name, String statement) throws IOException {
    return Files.writeString(
        folder.resolve(name + ".java"),
        """
        import doorprice.strategy.*;
        public class %s implements SupplierStrategy {
          public java.util.Map<String, Double> offer(Turn turn) {
            %s
            return turn.offer(line -> line.tonsAt(line.price() - 2));
          }
        }
        """
            .formatted(name, statement));
  }

  /** A study's files by name, but for the one whose order depends on which game ended first. */
  static Map<String, String> results(Path folder) throws IOException {
    var texts = new TreeMap<String, String>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        texts.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    texts.remove("games.jsonl");
    return texts;
  }

  static List<String> resultLog(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("games.jsonl"));
  }
}
