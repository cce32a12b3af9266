package dev.reword.core.english;

import dev.reword.core.platform.Platform;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The verbs whose past forms no rule gives: NLP4J's {@code verb.tense}, corrected. */
final class VerbTable {
  private static final Set<String> REMOVED =
      Text.wordSet("am are is overweight canvas cancel travel level focus diagram worship");

  private static final String CORRECTED_ROWS =
      """
      bear bore borne/born
      forgo forwent forgone
      light lit/lighted lit/lighted
      dive dived/dove dived
      spit spat/spit spat/spit
      plead pleaded/pled pleaded/pled
      troubleshoot troubleshot troubleshot
      babysit babysat babysat
      breastfeed breastfed breastfed
      show showed shown/showed
      prove proved proven/proved
      sew sewed sewn/sewed
      sow sowed sown/sowed
      mow mowed mown/mowed
      swell swelled swollen/swelled
      """;

  /** Of several variants, the first is written and all are recognised. */
  record Row(String lemma, List<String> past, List<String> participle) {
    List<String> variants(Form form) {
      return form == Form.VBD ? past : participle;
    }
  }

  private final Map<String, Row> rows = new LinkedHashMap<>();

  private final Set<String> participles = new HashSet<>();
  private final Set<String> pastTenses = new HashSet<>();

  VerbTable(Platform platform) {
    for (String line : Text.split(platform.table("verb.tense") + "\n" + CORRECTED_ROWS, '\n')) {
      List<Span> cells = Text.words(line);
      if (cells.size() == 3 && !REMOVED.contains(cells.get(0).of(line))) {
        String lemma = cells.get(0).of(line);
        List<String> past = Text.split(cells.get(1).of(line), '/');
        rows.put(lemma, new Row(lemma, past, Text.split(cells.get(2).of(line), '/')));
      }
    }
    for (Row row : rows.values()) {
      participles.addAll(row.participle);
      pastTenses.addAll(row.past);
    }
  }

  boolean hasParticiple(String word) {
    return participles.contains(word);
  }

  boolean hasPastTense(String word) {
    return pastTenses.contains(word);
  }

  @Nullable Row row(String lemma) {
    return rows.get(lemma);
  }

  Collection<Row> rows() {
    return rows.values();
  }
}
