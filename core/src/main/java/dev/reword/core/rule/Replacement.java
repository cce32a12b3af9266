package dev.reword.core.rule;

import java.util.ArrayList;
import java.util.List;

/** What a rule suggests, and which of its suggestions is written. With none, it only reports. */
public record Replacement(List<Template> alternatives, Pick pick) {
  /** Which alternative is written. */
  public enum Pick {
    FIRST,
    /** Drawn for each match; in a chain, once for each run. */
    RANDOM,
    /** None, unless the user chooses one. */
    NONE
  }

  public static Replacement of(Template template) {
    return new Replacement(List.of(template), Pick.FIRST);
  }

  public static Replacement ofTexts(List<String> texts, Pick pick) {
    List<Template> templates = new ArrayList<>();
    texts.forEach(text -> templates.add(Template.literal(text)));
    return new Replacement(templates, pick);
  }
}
