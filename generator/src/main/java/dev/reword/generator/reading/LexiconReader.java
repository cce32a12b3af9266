package dev.reword.generator.reading;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Text;
import dev.reword.core.transform.TransformRegistry;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.tree.Node;
import dev.reword.formats.tree.TreeReader;
import dev.reword.generator.lexicon.ParsedLexicon;
import dev.reword.generator.lexicon.TextUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a lexicon and finds all its problems. */
public final class LexiconReader {
  /** A lexicon, which is usable only if no problem is an error. */
  public record Result(ParsedLexicon lexicon, List<LexiconProblem> problems) {
    public boolean isValid() {
      return at(LexiconProblem.Level.ERROR).isEmpty();
    }

    /** Throws a {@link RewordFault} with all problems, if one is an error. */
    public void requireValid() {
      if (!isValid()) {
        throw new RewordFault(
            at(
                    LexiconProblem.Level.ERROR,
                    LexiconProblem.Level.WARNING,
                    LexiconProblem.Level.SKIPPED_STEP)
                .stream()
                .map(LexiconProblem::toString)
                .collect(Collectors.joining("\n")));
      }
    }

    public List<LexiconProblem> at(LexiconProblem.Level... levels) {
      return problems.stream()
          .filter(problem -> List.of(levels).contains(problem.level()))
          .toList();
    }
  }

  private final LexiconField root;
  private final TermSetReader sets;
  private final PatternReader patterns;

  private LexiconReader(LexiconField root) {
    this.root = root;
    sets = new TermSetReader(root.get("termSets"));
    Set<String> constraintIds =
        root.get("constraints").quietly().items().stream()
            .map(item -> Objects.toString(item.get("id").text(), ""))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    patterns = new PatternReader(root.get("patterns"), sets.byId, constraintIds);
  }

  /** Reads a lexicon that may name these transforms and custom checks. */
  public static Result read(
      RuleFile file, TransformRegistry transforms, Map<String, Predicate<List<String>>> checks) {
    Node tree;
    try {
      tree = TreeReader.readJson(file.name(), file.text()).mapping();
    } catch (RuleFault fault) {
      RuleFault.Problem first = fault.problems().get(0);
      return new Result(
          ParsedLexicon.NONE,
          List.of(
              new LexiconProblem(
                  LexiconProblem.Level.ERROR, first.place().toString(), first.description())));
    }
    LexiconField root = new LexiconField("", tree, new ArrayList<>());
    String id = root.get("id").requiredText();
    String language = language(root.get("language"));
    ParsedLexicon lexicon = new LexiconReader(root).lexicon(id, language, transforms, checks);
    return new Result(lexicon, root.problems().stream().distinct().toList());
  }

  private ParsedLexicon lexicon(
      String id,
      String language,
      TransformRegistry transforms,
      Map<String, Predicate<List<String>>> registered) {
    String version = root.get("version").quietly().text();
    if (version == null && root.get("version").isPresent()) {
      root.get("version").warn("expected text; it is ignored");
    }
    ConstraintReader checks = new ConstraintReader(sets, patterns, registered);
    ArchetypeReader archetypes =
        new ArchetypeReader(root.get("distributions"), sets.byId.keySet(), transforms);
    return new ParsedLexicon(
        id,
        language,
        version,
        sets.byId,
        patterns.byId,
        correlations(),
        relations(),
        checks.constraints(root.get("constraints")),
        checks.invariants(root.get("invariants")),
        archetypes.read(root.get("archetypes")),
        archetypes.steps(root.get("outputTransforms"), "defaults"));
  }

  private static String language(LexiconField field) {
    String language = field.requiredText();
    if (!language.isBlank() && !language.equals("en") && !language.startsWith("en-")) {
      field.warn("English grammar is used all the same");
    }
    return language;
  }

  private List<ParsedLexicon.Correlation> correlations() {
    List<ParsedLexicon.Correlation> correlations = new ArrayList<>();
    for (LexiconField item : root.get("correlations").objects()) {
      LexiconField when = item.get("when");
      String value = when.required().isObject() ? when.get("chosenValue").text() : null;
      Map<String, Double> setDeltas = new HashMap<>();
      Map<String, Double> patternDeltas = new HashMap<>();
      String set = setIn(when.get("chosenTermSet"));
      String pattern = patternIn(when.get("usedPattern"));
      for (LexiconField boost : item.get("thenBoost").required().objects()) {
        double delta = boost.get("weightDelta").required().number(0);
        Optional.ofNullable(setIn(boost.get("termSet")))
            .ifPresent(id -> setDeltas.merge(id, delta, Double::sum));
        Optional.ofNullable(patternIn(boost.get("pattern")))
            .ifPresent(id -> patternDeltas.merge(id, delta, Double::sum));
      }
      correlations.add(
          new ParsedLexicon.Correlation(
              set,
              when.get("chosenTag").text(),
              value == null ? null : Text.lower(value),
              pattern,
              setDeltas,
              patternDeltas,
              scope(item.get("scope"))));
    }
    return correlations;
  }

  private static TextUnit scope(LexiconField field) {
    TextUnit scope = field.quietly().constant(TextUnit.class);
    if (scope == null) {
      field.warn("it is missing or unknown, so \"sentence\" is used");
    }
    return Objects.requireNonNullElse(scope, TextUnit.SENTENCE);
  }

  private @Nullable String setIn(LexiconField field) {
    String id = field.text();
    return id != null && field.refersTo("term set", id, sets.byId.keySet()) ? id : null;
  }

  private @Nullable String patternIn(LexiconField field) {
    String id = field.text();
    return id != null && field.refersTo("pattern", id, patterns.kinds.keySet()) ? id : null;
  }

  private List<ParsedLexicon.Relation> relations() {
    List<ParsedLexicon.Relation> relations = new ArrayList<>();
    for (LexiconField item : root.get("relations").objects()) {
      String from = termIn(item.get("from"));
      String type = item.get("type").requiredText();
      String to = termIn(item.get("to"));
      double weight = item.get("weight").weight();
      if (from != null && to != null) {
        relations.add(new ParsedLexicon.Relation(from, type, to, weight));
      }
    }
    return relations;
  }

  private @Nullable String termIn(LexiconField field) {
    String value = Text.lower(field.requiredText());
    return !value.isBlank() && field.refersTo("term", value, sets.values) ? value : null;
  }
}
