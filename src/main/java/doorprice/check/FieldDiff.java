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

  // Lots and limits go by name and not by position, so that one more seller is one difference.
  private static Map<List<String>, JsonNode> parts(JsonNode node) {
    var parts = new LinkedHashMap<List<String>, JsonNode>();
    node.properties().forEach(field -> parts.put(List.of(field.getKey()), field.getValue()));
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      JsonNode item = node.get(i);
      List<String> keys =
          item.has("side") ? List.of("property", "side") : List.of("supplier", "feedstock");
      if (item instanceof ObjectNode fields && keys.stream().allMatch(fields::has)) {
        List<String> name = keys.stream().map(key -> fields.get(key).asText()).toList();
        JsonNode amounts = fields.deepCopy().without(keys);
        parts.put(parts.containsKey(name) ? List.of(String.valueOf(i)) : name, amounts);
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
