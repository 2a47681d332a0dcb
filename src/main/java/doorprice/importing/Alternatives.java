package doorprice.importing;

import static doorprice.importing.Questions.BLANK;
import static doorprice.scenario.table.InputFaults.quote;

import doorprice.importing.Labels.Label;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The scenario or the year: alternatives, of which a resource may have only one. */
final class Alternatives {
  private final ColumnRole role;
  private final String flag;
  private final Labels labels;
  private final List<NamePattern> general = new ArrayList<>();
  private final Map<NamePattern, NamePattern> byResource = new LinkedHashMap<>();
  private final Map<Label, Set<Label>> keptByResource = new LinkedHashMap<>();
  private final Set<Label> unchosen = new LinkedHashSet<>();
  private boolean open;

  Alternatives(ColumnRole role, List<String> wishes) {
    this.role = role;
    flag = "--" + Text.word(role);
    labels = new Labels(Text.word(role));
    for (String wish : wishes) {
      String[] sides = wish.split("=", 2);
      if (sides.length == 1) {
        general.add(new NamePattern(wish));
      } else {
        byResource.put(new NamePattern(sides[0]), new NamePattern(sides[1]));
      }
    }
  }

  /** Whether the current row is wanted. A file without the column is wanted whole. */
  boolean accepts(Layout layout, Label resource) {
    if (!layout.has(role)) {
      return true;
    }
    String key = labels.of(layout.text(role)).key();
    boolean wanted = general.isEmpty() || NamePattern.anyMatches(general, key);
    for (Map.Entry<NamePattern, NamePattern> pick : byResource.entrySet()) {
      if (pick.getKey().matches(resource.key())) {
        return pick.getValue().matches(key);
      }
    }
    return wanted;
  }

  /** Notes that the current row passed every filter. */
  void keep(Layout layout, Label resource) {
    Label label = labels.of(layout.text(role));

    Set<Label> kept = keptByResource.computeIfAbsent(resource, first -> new LinkedHashSet<>());
    if (kept.add(label)) {
      boolean picked = byResource.keySet().stream().anyMatch(one -> one.matches(resource.key()));
      if (layout.has(role) && general.isEmpty() && !picked) {
        unchosen.add(label);
      }
      open |= kept.size() > 1 || unchosen.size() > 1;
    }
  }

  /** Whether the rows so far would mix alternatives. */
  boolean open() {
    return open;
  }

  /** The values that were kept. */
  List<String> kept() {
    return keptByResource.values().stream()
        .flatMap(Set::stream)
        .map(Label::text)
        .filter(text -> !text.isEmpty())
        .distinct()
        .toList();
  }

  /** Reports a wish that no row met, and a choice that is still open. */
  void report(Questions questions) {
    var wishes = new ArrayList<>(general);
    byResource.forEach((resource, wish) -> wishes.add(resource.found() ? wish : resource));
    String noun = Text.word(role);
    List<Label> stated = labels.all().stream().filter(label -> !label.key().isEmpty()).toList();

    String there =
        stated.isEmpty() ? "no file has a " + noun : "the files have:" + Labels.listed(stated);
    wishes.forEach(wish -> wish.requireFound(questions.faults(), flag, "no row; " + there));
    String never = " " + noun + "s, which are never added up; choose one";
    if (unchosen.size() > 1) {
      String question = "the files hold " + unchosen.size() + never + ":";
      questions.ask(flag, 0, question + Labels.listed(unchosen), flag, BLANK);
      return;
    }
    keptByResource.forEach(
        (resource, kept) -> {
          String question = quote(resource.text()) + " is in " + kept.size() + never + ":";
          if (kept.size() > 1) {
            questions.ask(flag, 0, question + Labels.listed(kept), flag, resource + "=" + BLANK);
          }
        });
  }
}
