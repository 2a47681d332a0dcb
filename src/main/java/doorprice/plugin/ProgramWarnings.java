package doorprice.plugin;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.support.Text;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a program did in one game that the protocol allows, but that is probably a slip. */
final class ProgramWarnings {
  private static final int MAX_IGNORED_FIELDS = 5;

  private final Map<String, List<String>> fields;
  private final Set<String> parameters = new LinkedHashSet<>();
  private final Set<String> ignoredFields = new LinkedHashSet<>();

  /** {@code fields} are those of each type of message that the program may send. */
  ProgramWarnings(Map<String, List<String>> fields) {
    this.fields = fields;
  }

  synchronized void checkParameters(Set<String> given, ProgramParameters read) {
    given.forEach(name -> read.warningAbout(name).ifPresent(parameters::add));
  }

  synchronized void checkFields(ProgramMessage message) {
    if (message.postsReasonThatIsNotText()) {
      ignoredFields.add("the program's post has a reason that is not text, which was ignored");
    }
    List<String> known = fields.get(message.type());
    if (known == null) {
      return;
    }
    JsonNode results = message.json().path("results");
    if (known.contains("results") && !results.isMissingNode() && !results.isBoolean()) {
      ignoredFields.add(
          "the program's hello has a value of results that is not true or false, which was ignored");
    }
    for (Map.Entry<String, JsonNode> field : message.json().properties()) {
      String name = field.getKey();
      if (!name.equals("type")
          && !known.contains(name)
          && ignoredFields.size() < MAX_IGNORED_FIELDS) {
        ignoredFields.add(
            Text.format(
                "the program's %s has the unknown field '%s', which was ignored%s",
                message.type(), ProgramMessage.quote(name), suggestion(name, known)));
      }
    }
  }

  static String suggestion(String name, Collection<String> known) {
    return Text.likelyMeant(name, new TreeSet<>(known))
        .map(meant -> "; did you mean '" + meant + "'?")
        .orElse("");
  }

  synchronized List<String> all() {
    return Stream.concat(parameters.stream(), ignoredFields.stream()).toList();
  }
}
