package dev.reword.formats.domwordreplacer;

import dev.reword.core.document.Scope;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.Pass;
import dev.reword.core.rule.PhraseEquality;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.rule.RuleInfo;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.text.Text;
import dev.reword.formats.domwordreplacer.TermDictionary.TermGroup;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFormat;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a dictionary as rules that swap the terms under one key for those under another. */
public final class DomWordReplacerFormat implements RuleFormat {
  private static final Set<String> OWNERS = Set.of("her", "his", "their");
  private static final Map<String, Set<String>> NOT_OWNERS =
      Map.of("his", Set.of("hers", "his", "theirs"), "her", Set.of("him", "her", "them"));

  /** A term in one group. */
  private record Entry(Node term, List<String> targets, boolean ambiguous) {
    boolean targets(Set<String> words) {
      return targets.stream().map(Text::lower).anyMatch(words::contains);
    }
  }

  @Override
  public String name() {
    return "dom-word-replacer";
  }

  @Override
  public boolean recognises(RuleFile file) {
    return file.tree() instanceof Node.Mapping root
        && root.get("terms") instanceof Node.Sequence groups
        && (groups.items().isEmpty() ? root.hasText("name") : groups.startsWithMapping());
  }

  @Override
  public List<String> settings() {
    return DictionaryOptions.NAMES;
  }

  @Override
  public RuleSet read(RuleFile file, ReadingContext context) {
    TermDictionary dictionary = TermDictionary.in(file);
    DictionaryOptions options = new DictionaryOptions(context.settings());
    String from = options.from();
    String to = options.to();
    checkDirection(from, to, dictionary.keys(), FilePosition.of(file.name()));
    Scope body = Scope.BODY_NODES;
    return RuleSet.of(
        new Pass.Together(
            rules(dictionary, from, to, options),
            options.bothWays() ? rules(dictionary, to, from, options) : List.of(),
            new Scope(body.cut(), body.excluded(), options.termClass()),
            options.pageSetup()));
  }

  private static void checkDirection(String from, String to, Set<String> keys, FilePosition place) {
    String known = keys.isEmpty() ? "it has no keys" : "its keys are " + String.join(", ", keys);
    if (from.isEmpty() || to.isEmpty()) {
      throw new RuleFault(place, "a dictionary needs --from KEY and --to KEY; " + known);
    }
    for (String key : List.of(from, to)) {
      if (!keys.contains(Text.lower(key))) {
        throw new RuleFault(place, "the dictionary has no key \"" + key + "\"; " + known);
      }
    }
    if (Text.lower(from).equals(Text.lower(to))) {
      throw new RuleFault(
          place, "--from \"" + from + "\" and --to \"" + to + "\" are the same key");
    }
  }

  /** If a term is in several groups, the last one counts. */
  private List<Rule> rules(
      TermDictionary dictionary, String from, String to, DictionaryOptions options) {
    Map<String, List<Entry>> byTerm = new LinkedHashMap<>();
    for (TermGroup group : dictionary.groups()) {
      List<String> targets = group.under(Text.lower(to));
      for (Node term : group.terms().getOrDefault(Text.lower(from), List.of())) {
        if (!targets.isEmpty() && !Text.isBlank(term.text())) {
          byTerm
              .computeIfAbsent(Text.lower(term.text()), key -> new ArrayList<>())
              .add(new Entry(term, targets, group.ambiguous().contains(Text.lower(from))));
        }
      }
    }
    List<Rule> rules = new ArrayList<>();
    byTerm.forEach(
        (term, entries) ->
            choices(term, entries, options)
                .forEach(
                    (use, entry) -> {
                      boolean ambiguous = entry.ambiguous && use == RuleTarget.Use.ANY;
                      rules.add(
                          new Rule(
                              new RuleInfo(entry.term.text(), name(), entry.term.place())
                                  .withProperties(Map.of("ambiguous", ambiguous)),
                              new RuleTarget.Phrases(
                                  List.of(entry.term.text()),
                                  PhraseEquality.ONLY_CASE_FREE,
                                  Edges.LETTERS,
                                  null,
                                  use),
                              Replacement.ofTexts(entry.targets, Replacement.Pick.RANDOM),
                              options.shaping(from, to, entry.targets, ambiguous)));
                    }));
    return rules;
  }

  /** The entry for each use of a term. A use that has none of its own gets the last. */
  private static Map<RuleTarget.Use, Entry> choices(
      String term, List<Entry> entries, DictionaryOptions options) {
    Map<RuleTarget.Use, Entry> choices = new LinkedHashMap<>();
    Set<String> others = NOT_OWNERS.get(term);
    if (others != null && entries.size() > 1 && options.resolvesAmbiguous()) {
      entries.stream()
          .filter(entry -> entry.targets(OWNERS))
          .forEach(entry -> choices.put(RuleTarget.Use.OWNER, entry));
      entries.stream()
          .filter(entry -> entry.targets(others))
          .forEach(entry -> choices.put(RuleTarget.Use.NOT_OWNER, entry));
    }
    choices.put(RuleTarget.Use.ANY, entries.get(entries.size() - 1));
    return choices;
  }
}
