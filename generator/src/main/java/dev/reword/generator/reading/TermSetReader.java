package dev.reword.generator.reading;

import dev.reword.core.english.Form;
import dev.reword.formats.tree.Node;
import dev.reword.generator.lexicon.LexiconTerm;
import dev.reword.generator.lexicon.ParsedLexicon;
import dev.reword.generator.lexicon.PartOfSpeech;
import dev.reword.generator.lexicon.TermFeatures;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** Reads the term sets of a lexicon. */
final class TermSetReader {
  private static final Map<String, Form> IRREGULAR_FORMS =
      new TreeMap<>(
          Map.of(
              "plural",
              Form.NNS,
              "pastTense",
              Form.VBD,
              "pastParticiple",
              Form.VBN,
              "presentParticiple",
              Form.VBG,
              "thirdPerson",
              Form.VBZ));

  final Map<String, ParsedLexicon.TermSet> byId = new LinkedHashMap<>();

  /** In lower case, also those of terms that are never drawn. */
  final Set<String> values = new LinkedHashSet<>();

  TermSetReader(LexiconField sets) {
    sets.members()
        .forEach(
            (id, set) -> {
              if (set.required().isObject()) {
                byId.put(id, read(id, set));
              }
            });
  }

  private ParsedLexicon.TermSet read(String id, LexiconField set) {
    PartOfSpeech pos =
        Objects.requireNonNullElse(
            set.get("pos").required().oneOf(PartOfSpeech.IN_LEXICONS, known -> known.id),
            PartOfSpeech.OTHER);
    Set<String> setTags = set.get("tags").tags();
    List<LexiconField> items =
        set.get("terms").someItems().stream().filter(item -> item.required().isObject()).toList();
    List<LexiconTerm> terms = new ArrayList<>();
    for (LexiconField item : items) {
      Set<String> tags = new HashSet<>(setTags);
      tags.addAll(item.get("tags").tags());
      LexiconTerm term =
          new LexiconTerm(
              item.get("value").requiredText(),
              pos,
              id,
              item.get("weight").weight(),
              tags,
              features(item.get("features")));
      values.add(term.key);
      if (term.weight == 0) {
        item.get("weight").warn("with a weight of 0, the term is never drawn");
      } else {
        terms.add(term);
      }
    }
    if (!items.isEmpty() && items.stream().noneMatch(item -> item.get("weight").isPresent())) {
      set.note(LexiconProblem.Level.REMARK, "no term has a weight, so each counts as 1");
    }
    return new ParsedLexicon.TermSet(id, pos, List.copyOf(terms));
  }

  private static TermFeatures features(LexiconField features) {
    Map<String, String> asText = new HashMap<>();
    features
        .members()
        .forEach(
            (name, feature) ->
                asText.put(
                    name, feature.node() instanceof Node.Scalar scalar ? scalar.value() : ""));
    double person = features.get("person").number(3);
    if (person != 1 && person != 2 && person != 3) {
      features.get("person").error("expected 1, 2 or 3");
    }
    Map<Form, String> irregular = new EnumMap<>(Form.class);
    if (features.get("irregular").isObject()) {
      IRREGULAR_FORMS.forEach(
          (name, form) -> {
            LexiconField given = features.get("irregular").get(name);
            if (given.isPresent()) {
              irregular.put(form, given.requiredText());
            }
          });
    }
    return new TermFeatures(
        features.get("countable").flag(),
        features.get("number").constant(TermFeatures.GrammaticalNumber.class),
        (int) person,
        features.get("transitive").flag(),
        irregular,
        asText);
  }
}
