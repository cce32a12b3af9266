package dev.reword.core.english;

import dev.reword.core.platform.Platform;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the dictionary form of a tagged word. Safe to share. */
public final class Lemmatizer {
  private static final Map<String, String> AUXILIARIES =
      Endings.pairs(
          """
          am/be are/be is/be was/be were/be been/be being/be 'm/be 're/be 's/be has/have 've/have
          ca/can wo/will 'll/will 'd/would sha/shall
          """);
  private static final List<String> LEMMA_ENDINGS = List.of("e", "", "y", "ie", "f", "fe", "is");
  private static final int LONGEST_ENDING = 5;

  private final Inflector inflector;
  private final Platform platform;

  /** Each class is read when it is first needed. */
  private final Map<WordClass, LemmaSet> dictionary = new ConcurrentHashMap<>();

  private final Map<Form, Map<String, String>> irregular = new EnumMap<>(Form.class);

  public Lemmatizer(Inflector inflector, Platform platform) {
    this.inflector = inflector;
    this.platform = platform;
    irregular.put(Form.VBD, irregularVerbs(Form.VBD, Form.VBN));
    irregular.put(Form.VBN, irregularVerbs(Form.VBN, Form.VBD));
    irregular.put(Form.NNS, reversed(Nouns.IRREGULAR_WORDS));
    irregular.put(Form.JJR, Endings.pairs("better/good worse/bad farther/far"));
    irregular.put(Form.JJS, Endings.pairs("best/good worst/bad farthest/far"));
  }

  /** The lemma, in lower case, of a word that has the given Penn tag. */
  public String lemma(String written, String tag) {
    String word = Text.lower(written).replace('’', '\'');
    if (word.equals("n't")) {
      return "not";
    }
    String auxiliary = tag.startsWith("VB") || tag.equals("MD") ? AUXILIARIES.get(word) : null;
    if (auxiliary != null) {
      return auxiliary;
    }
    Form form = Form.ofTag(tag.replace("RB", "JJ"));
    if (form == null
        || List.of(Form.NN, Form.VB, Form.VBP, Form.JJ).contains(form)
        || (form == Form.NNS && Nouns.SAME_IN_PLURAL.contains(word))) {
      return word;
    }
    String listed = irregular.getOrDefault(form, Map.of()).get(word);
    return listed != null ? listed : regularLemma(word, form);
  }

  /** The lemma of a lower-case verb form that no rule gives, or null. */
  @Nullable String irregularVerbLemma(String word) {
    return AUXILIARIES.getOrDefault(word, irregular.getOrDefault(Form.VBD, Map.of()).get(word));
  }

  /** Whether the dictionary has a lower-case lemma in a class. */
  public boolean knows(String lemma, WordClass wordClass) {
    return dictionary.computeIfAbsent(wordClass, this::readLemmas).contains(lemma);
  }

  private LemmaSet readLemmas(WordClass wordClass) {
    return new LemmaSet(platform.table(Text.lower(wordClass.name()) + ".base"));
  }

  private String regularLemma(String word, Form form) {
    List<String> candidates = candidates(word, form);
    for (String candidate : candidates) {
      if (knows(candidate, form.wordClass())) {
        return candidate;
      }
    }
    return candidates.isEmpty() ? word : withoutEnding(word, form);
  }

  /** The lemmas that inflect to {@code word}, the likeliest first. */
  private List<String> candidates(String word, Form form) {
    List<String> candidates = new ArrayList<>();
    for (int cut = 1; cut <= Math.min(LONGEST_ENDING, word.length() - 1); cut++) {
      for (String ending : LEMMA_ENDINGS) {
        String candidate = Endings.cut(word, cut) + ending;
        if (inflector.lowerCaseSpellings(candidate, form).contains(word)) {
          candidates.add(candidate);
        }
      }
    }
    if (form.wordClass() == WordClass.ADJECTIVE || word.endsWith("sses")) {
      candidates.sort(Comparator.comparingInt(String::length));
    }
    if (form.wordClass() == WordClass.VERB) {
      candidates.sort(Comparator.comparingInt(c -> inflector.verbTable().row(c) == null ? 1 : 0));
    }
    if (form == Form.NNS) {
      Nouns.IRREGULAR_ENDINGS.forEach(
          (singular, plural) -> {
            if (word.endsWith(plural) && !singular.equals("sis")) {
              candidates.add(0, Endings.cut(word, plural.length()) + singular);
            }
          });
    }
    return candidates;
  }

  /** A guess for a word that no dictionary lists. */
  private static String withoutEnding(String word, Form form) {
    if (form == Form.NNS || form == Form.VBZ) {
      if (word.endsWith("ies")) {
        return Endings.cut(word, 3) + "y";
      }
      boolean hisses = Endings.endsWithAny(word, "sses", "xes", "ches", "shes");
      return word.endsWith("s") ? Endings.cut(word, hisses ? 2 : 1) : word;
    }
    for (String ending : List.of("ed", "ing", "er", "est")) {
      if (word.endsWith(ending) && word.length() >= ending.length() + 2) {
        return restoredStem(Endings.cut(word, ending.length()), ending);
      }
    }
    return word;
  }

  private static String restoredStem(String stem, String ending) {
    int lastIndex = stem.length() - 1;
    char last = stem.charAt(lastIndex);
    char previous = stem.charAt(lastIndex - 1);
    if (last == 'i' && !ending.equals("ing")) {
      return Endings.cut(stem, 1) + "y";
    }
    if (last == previous) {
      return "bdgmnprt".indexOf(last) >= 0 ? Endings.cut(stem, 1) : stem;
    }
    boolean lostE =
        "cuvzs".indexOf(last) >= 0
            || (stem.endsWith("at") && !Endings.isVowel(stem, lastIndex - 2))
            || (last == 'l' && !Endings.isVowel(stem, lastIndex - 1));
    return lostE ? stem + "e" : stem;
  }

  private Map<String, String> irregularVerbs(Form own, Form other) {
    Map<String, String> lemmas = new HashMap<>(Map.of("lied", "lie"));
    for (Form column : List.of(own, other)) {
      for (VerbTable.Row row : inflector.verbTable().rows()) {
        for (String variant : row.variants(column)) {
          lemmas.putIfAbsent(variant, row.lemma());
        }
      }
    }
    return lemmas;
  }

  private static Map<String, String> reversed(Map<String, String> pairs) {
    Map<String, String> reversed = new HashMap<>();
    pairs.forEach((key, value) -> reversed.put(value, key));
    return reversed;
  }
}
