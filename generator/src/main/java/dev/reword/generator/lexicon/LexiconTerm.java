package dev.reword.generator.lexicon;

import dev.reword.core.english.Form;
import dev.reword.core.english.Inflector;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A word or phrase that can be drawn, or a literal. Safe to share. */
public final class LexiconTerm {
  private static final Set<String> SINGULAR_COUNTING = Text.wordSet("a an each every another");
  private static final Set<String> PLURAL_DETERMINERS =
      Text.wordSet("these those many few several both");

  public final String value;

  /** The value in lower case. */
  public final String key;

  public final PartOfSpeech pos;
  public final @Nullable String set;
  public final double weight;
  public final Set<String> tags;
  public final TermFeatures features;

  /** How many pieces between spaces hold a letter or digit. */
  public final int words;

  /** The nouns that this one can be; for a determiner, those that it fits. */
  public final boolean singular;

  public final boolean plural;
  public final boolean countable;
  public final boolean uncountable;

  private final Map<Form, String> forms = new ConcurrentHashMap<>(0);

  private static final class English {
    static final Inflector INFLECTOR = new Inflector(JvmPlatform.INSTANCE);
  }

  public LexiconTerm(
      String value,
      PartOfSpeech pos,
      @Nullable String set,
      double weight,
      Set<String> tags,
      TermFeatures features) {
    this.value = value;
    this.key = Text.lower(value);
    this.pos = pos;
    this.set = set;
    this.weight = weight;
    this.tags = tags;
    this.features = features;
    this.words = countWords(value);
    TermFeatures.GrammaticalNumber number =
        pos == PartOfSpeech.DET && features.number() == null
            ? numberOfDeterminer(key)
            : features.number();
    boolean anyKind =
        pos == PartOfSpeech.DET
            && features.countable() == null
            && !key.equals("much")
            && !SINGULAR_COUNTING.contains(key);
    this.countable =
        features.countable() != null
            ? features.countable()
            : !(pos == PartOfSpeech.DET && key.equals("much"));
    this.uncountable = anyKind || !countable;
    this.singular = number != TermFeatures.GrammaticalNumber.PLURAL;
    boolean onlySingular =
        number == TermFeatures.GrammaticalNumber.SINGULAR
            && !features.irregular().containsKey(Form.NNS);
    this.plural =
        !singular
            || (!onlySingular
                && (pos == PartOfSpeech.DET || (countable && features.person() == 3)));
  }

  /** A word that belongs to no lexicon. */
  public static LexiconTerm of(String value, PartOfSpeech pos, TermFeatures features) {
    return new LexiconTerm(value, pos, null, 1, Set.of(), features);
  }

  public static LexiconTerm literal(String value) {
    return of(
        value, countWords(value) == 0 ? PartOfSpeech.PUNCT : PartOfSpeech.OTHER, TermFeatures.NONE);
  }

  public static int countWords(String text) {
    return (int)
        Text.words(text).stream()
            .filter(word -> Text.any(word.of(text), Characters::isLetterOrDigit))
            .count();
  }

  private static TermFeatures.@Nullable GrammaticalNumber numberOfDeterminer(String word) {
    if (PLURAL_DETERMINERS.contains(word)) {
      return TermFeatures.GrammaticalNumber.PLURAL;
    }
    return SINGULAR_COUNTING.contains(word) || word.equals("this") || word.equals("that")
        ? TermFeatures.GrammaticalNumber.SINGULAR
        : null;
  }

  public String form(Form form) {
    String known = forms.get(form);
    return known != null ? known : forms.computeIfAbsent(form, this::inflect);
  }

  /** Whether this is the verb "be", or starts with it. */
  public boolean isBe() {
    return key.equals("be") || key.startsWith("be ");
  }

  private String inflect(Form form) {
    String irregular = features.irregular().get(form);
    irregular =
        irregular == null && form == Form.VBN ? features.irregular().get(Form.VBD) : irregular;
    if (irregular != null) {
      return irregular;
    }
    if (form != Form.NNS) {
      return English.INFLECTOR.inflect(value, form);
    }
    if (features.number() != null) {
      return value;
    }
    int of = key.indexOf(" of ");
    int end = of > 0 ? of : value.length();
    int start = value.lastIndexOf(' ', end - 1) + 1;
    return value.substring(0, start)
        + English.INFLECTOR.inflect(value.substring(start, end), form)
        + value.substring(end);
  }
}
