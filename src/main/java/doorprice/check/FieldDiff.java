package doorprice.check;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.support.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares two values field by field, as their JSON has them. */
public final class FieldDiff {
  /** A field that differs; a side is null where it has no value. */
  public record Difference(List<String> path, @Nullable Object first, @Nullable Object second) {
    public String field() {
      return String.join(".", path);
    }
  }

  private FieldDiff() {}

  public static List<Difference> differences(Object first, Object second) {
    var found = new ArrayList<Difference>();
    if (!first.equals(second)) {
      compare(List.of(), Json.MAPPER.valueToTree(first), Json.MAPPER.valueToTree(second), found);
    }
    return found;
  }

  private static void compare(
      List<String> path, JsonNode first, JsonNode second, List<Difference> found) {
    if (first.equals(second)) {
      return;
    }
    if (!first.isContainerNode() && !second.isContainerNode()) {
      found.add(new Difference(path, plain(first), plain(second)));
      return;
    }
    Map<List<String>, JsonNode> ours = parts(first);
    Map<List<String>, JsonNode> theirs = parts(second);
    var names = new LinkedHashSet<>(ours.keySet());
    names.addAll(theirs.keySet());
    for (List<String> name : names) {
      var longer = new ArrayList<>(path);
      longer.addAll(name);
      JsonNode none = MissingNode.getInstance();
      compare(longer, ours.getOrDefault(name, none), theirs.getOrDefault(name, none), found);
    }
  }

  // Lots go by their line and not their position, so that one more seller is one difference.
  private static Map<List<String>, JsonNode> parts(JsonNode node) {
    var parts = new LinkedHashMap<List<String>, JsonNode>();
    node.properties().forEach(field -> parts.put(List.of(field.getKey()), field.getValue()));
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      JsonNode item = node.get(i);
      if (item instanceof ObjectNode lot && lot.has("supplier") && lot.has("feedstock")) {
        var line = List.of(lot.get("supplier").asText(), lot.get("feedstock").asText());
        JsonNode amounts = lot.deepCopy().without(List.of("supplier", "feedstock"));
        parts.put(parts.containsKey(line) ? List.of(String.valueOf(i)) : line, amounts);
      } else {
        parts.put(List.of(String.valueOf(i)), item);
      }
    }
    return parts;
  }

  private static @Nullable Object plain(JsonNode value) {
    if (value.isNumber()) {
      return value.numberValue();
    }
    return value.isBoolean() ? (Object) value.booleanValue() : value.textValue();
  }
}
