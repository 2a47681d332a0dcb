package doorprice.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.support.Json;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An answer as one JSON object: its rows as they are found, a line each, and then its facts. */
final class JsonAnswer extends Answer {
  private final ObjectNode facts = Json.MAPPER.createObjectNode();
  private boolean hasTable;

  JsonAnswer(Terminal terminal) {
    super(terminal);
  }

  @Override
  public void fact(String name, @Nullable Object value) {
    facts.putPOJO(name, value);
  }

  @Override
  public void figure(String label, Unit unit, @Nullable Object value, String... path) {
    ObjectNode parent = facts;
    for (int i = 0; i < path.length - 1; i++) {
      parent = parent.withObjectProperty(path[i]);
    }
    parent.putPOJO(path[path.length - 1], value);
  }

  @Override
  public <T> void total(Consumer<T> tableRows, Table<T> figures, T total) {
    fact("total", figures.json(total));
  }

  @Override
  <T> Consumer<T> begin(Table<T> table) {
    hasTable = true;
    return row ->
        terminal
            .out()
            .print((rows == 0 ? "{\n  \"rows\" : [" : ",") + "\n    " + Json.line(table.json(row)));
  }

  @Override
  void end(@Nullable String error) {
    if (error != null) {
      fact("error", error);
    } else if (rows == 0 && hasTable) {
      facts.putArray("rows");
    }
    fact("warnings", warnings);
    if (rows > 0) {
      terminal.out().print("\n  ]," + Json.pretty(facts).substring("{".length()));
    } else if (error == null) {
      terminal.out().print(Json.pretty(facts));
    }
  }
}
