package dev.reword.grammar.terms;

import dev.reword.core.english.Form;
import dev.reword.core.english.WordClass;
import dev.reword.core.english.WordSets;
import dev.reword.core.platform.CurrentPlatform;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.Term.Split;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits contractions, measures and ranges into their terms. It goes by the neighbouring words and
 * not by the tagger, so that a pattern without tags needs no model.
 */
public final class WordSplitter {
  /** Words that are split in a way of their own, each term with its Penn tag. */
  private static final Map<String, String> FUSED =
      Map.of(
          "can't",
          "can/MD not/RB",
          "cannot",
          "can/MD not/RB",
          "won't",
          "will/MD not/RB",
          "shan't",
          "shall/MD not/RB",
          "let's",
          "let/VB us/PRP",
          "gonna",
          "going/VBG to/TO",
          "wanna",
          "want/VBP to/TO",
          "gimme",
          "give/VB me/PRP",
          "dunno",
          "do/VBP not/RB know/VB");

  private static final Map<String, String> ENDINGS =
      Map.of(
          "n't", "not/RB", "'ll", "will/MD", "'ve", "have/VBP", "'re", "are/VBP", "'m", "am/VBP");
  private static final Set<String> NEVER_OWNERS =
      Text.wordSet("he she it that there here what who where when why how this");
  private static final Set<String> ADVERBS =
      Text.wordSet("not never just already always also still ever really probably");

  /** Participles that name a state unless an object follows. */
  private static final Set<String> STATES =
      Text.wordSet(
          """
          tired bored excited interested worried married scared pleased annoyed confused surprised
          shut closed locked broken frozen supposed allowed called based known made located born
          """);

  /** None of these can start the name of what someone owns. */
  private static final Set<String> FUNCTION_WORDS =
      Text.wordSet(
          """
          a an the my your his her its our their this that these those been got not never always
          already here there in on at to for with from by into over off up out away too so me him us
          them it now again today
          """);

  private static final WordSets WORDS = new WordSets(CurrentPlatform.get(), "grammar-words.txt");
  private static final int LONGEST_SUBJECT = 3;
  private static final Set<String> CLAUSE_OPENERS =
      Text.wordSet(
          """
          and but so that if when while because unless until since though although where why how now
          then think thinks know knows say says said hope guess suppose believe bet sure afraid glad
          """);
  private static final Set<String> PREPOSITIONS =
      Text.wordSet("at of to by for as in on with from than like about near into nor");
  private static final Pattern PAUSE = Pattern.compile("[,;:!?—…]|--");
  private static final Pattern MEASURE = Pattern.compile("(\\d+(?:\\.\\d+)?)(°?\\p{L}[\\p{L}/]*)");
  private static final Pattern RANGE = Pattern.compile("(?!\\d{3}-\\d{4})(\\d{1,4})[-–](\\d{1,4})");

  private final List<WrittenWord> sentence;
  private final List<Term> words = new ArrayList<>();

  private WordSplitter(List<WrittenWord> sentence) {
    this.sentence = sentence;
  }

  public static List<Term> split(List<WrittenWord> sentence) {
    WordSplitter splitter = new WordSplitter(sentence);
    for (int i = 0; i < sentence.size(); i++) {
      splitter.add(i);
    }
    return splitter.words;
  }

  private void add(int index) {
    WrittenWord written = sentence.get(index);
    String normal = written.normal();
    String contraction = normal.indexOf('\'') > 0 ? contraction(normal, index) : FUSED.get(normal);
    if (contraction != null) {
      add(written, Split.CONTRACTION, contraction);
    } else if (!Characters.isAsciiDigit(Text.at(normal, 0)) || !addNumbers(written)) {
      words.add(new Term(written, normal, 0, 1, Split.NONE, ""));
    }
  }

  private boolean addNumbers(WrittenWord written) {
    Matcher measure = MEASURE.matcher(written.normal());
    Matcher range = RANGE.matcher(written.normal());
    if (measure.matches()
        && WordLists.UNITS.has(measure.group(2))
        && !List.of("st", "s").contains(measure.group(2))) {
      add(written, Split.MEASURE, measure.group(1) + "/CD " + measure.group(2) + "/NN");
    } else if (range.matches()) {
      add(written, Split.RANGE, range.group(1) + "/CD to/IN " + range.group(2) + "/CD");
    } else {
      return false;
    }
    return true;
  }

  private void add(WrittenWord written, Split split, String taggedTerms) {
    List<String> terms = Text.split(taggedTerms, ' ');
    for (int part = 0; part < terms.size(); part++) {
      String term = terms.get(part);
      int slash = term.lastIndexOf('/');
      words.add(
          new Term(
              written,
              term.substring(0, slash),
              part,
              terms.size(),
              split,
              term.substring(slash + 1)));
    }
  }

  private @Nullable String contraction(String normal, int index) {
    if (normal.equals("ain't")) {
      return beAfter(previousPastAdverbs(index), normalAt(index + 1)) + " not/RB";
    }
    if (FUSED.containsKey(normal)) {
      return FUSED.get(normal);
    }
    int cut = normal.endsWith("n't") ? normal.length() - 3 : normal.lastIndexOf('\'');
    String stem = normal.substring(0, cut);
    String ending =
        switch (normal.substring(cut)) {
          case "'d" -> wouldOrHad(stem, index);
          case "'s" -> isVerb(stem, index) ? (startsPerfect(index) ? "has/VBZ" : "is/VBZ") : null;
          default -> ENDINGS.get(normal.substring(cut));
        };
    if (ending == null || stem.isEmpty() || stem.contains(" ")) {
      return null;
    }
    String inner = stem.indexOf('\'') > 0 && stem.length() < 16 ? contraction(stem, index) : null;
    return (inner != null ? inner : stem + "/") + " " + ending;
  }

  private static String beAfter(String before, String after) {
    String subject = List.of("i", "you", "we", "they").contains(after) ? after : before;
    if (subject.equals("i")) {
      return "am/VBP";
    }
    boolean plural = List.of("you", "we", "they").contains(subject) || subject.matches(".*[^siu]s");
    return plural ? "are/VBP" : "is/VBZ";
  }

  /** "She's tired" tells of a state, and "she's tired them out" of a deed. */
  private boolean startsPerfect(int index) {
    int at = lastAdverbAfter(index);
    String next = normalAfter(at);
    String afterNext = normalAfter(Math.min(at + 1, sentence.size() - 1));
    boolean hasNoObject = afterNext.isEmpty() || PREPOSITIONS.contains(afterNext);
    return isParticiple(next) && !(STATES.contains(next) && hasNoObject);
  }

  private String wouldOrHad(String stem, int index) {
    String next = normalAfter(lastAdverbAfter(index));
    boolean alsoBaseForm = EnglishTables.inflector().inflect(next, Form.VBN).equals(next);
    if (next.equals("better") || (isParticiple(next) && !alsoBaseForm)) {
      return "had/VBD";
    }
    return stem.equals("how") || stem.equals("what") ? "did/VBD" : "would/MD";
  }

  /** "Tom's in" and "Tom's finished the job" have a verb; "Tom's finished job" has an owner. */
  private boolean isVerb(String stem, int index) {
    if (NEVER_OWNERS.contains(stem)) {
      return true;
    }
    if (!mayBeSubject(index)) {
      return false;
    }
    if (FUNCTION_WORDS.contains(normalAfter(index))) {
      return !sentence.get(index + 1).hasHyphen();
    }
    int at = lastAdverbAfter(index);
    String next = normalAfter(at);
    String afterNext = next.isEmpty() ? "" : normalAfter(at + 1);
    boolean endsPhrase =
        FUNCTION_WORDS.contains(afterNext)
            || afterNext.endsWith("ly")
            || (afterNext.isEmpty() && !next.isEmpty() && !sentence.get(at + 1).hasHyphen());
    if (!endsPhrase) {
      return false;
    }
    boolean mayBeNoun = EnglishTables.lemmatizer().knows(next, WordClass.NOUN);
    boolean inSubjectPlace = index == 0 || (index == 1 && FUNCTION_WORDS.contains(normalAt(0)));
    boolean verbal = isParticiple(next) || next.endsWith("ing");
    boolean adjective =
        mayBeNoun
            ? WORDS.has("usual adjectives", next)
            : EnglishTables.lemmatizer().knows(next, WordClass.ADJECTIVE);
    return (verbal || adjective) && (inSubjectPlace || (!mayBeNoun && !next.endsWith("ing")));
  }

  /** Whether a clause starts shortly before a word, as it does not in "dined at Tom's in town". */
  private boolean mayBeSubject(int index) {
    for (int at = index; at > index - LONGEST_SUBJECT; at--) {
      String before = normalAt(at - 1);
      if (at == 0 || CLAUSE_OPENERS.contains(before) || followsPause(at)) {
        return true;
      }
      if (PREPOSITIONS.contains(before)) {
        return false;
      }
    }
    return false;
  }

  private boolean followsPause(int index) {
    return !sentence.get(index).pre().isEmpty()
        || PAUSE.matcher(sentence.get(index - 1).post()).find();
  }

  private String previousPastAdverbs(int index) {
    int at = index - 1;
    while (ADVERBS.contains(normalAt(at))) {
      at--;
    }
    return normalAt(at);
  }

  /** The index itself if no adverb follows. */
  private int lastAdverbAfter(int index) {
    int at = index;
    while (ADVERBS.contains(normalAfter(at))) {
      at++;
    }
    return at;
  }

  /** The next word, unless punctuation stands before it. */
  private String normalAfter(int index) {
    return Text.isBlank(sentence.get(index).post()) ? normalAt(index + 1) : "";
  }

  private String normalAt(int index) {
    return index >= 0 && index < sentence.size() ? sentence.get(index).normal() : "";
  }

  private static boolean isParticiple(String word) {
    return word.equals("been")
        || EnglishTables.inflector().isIrregularParticiple(word)
        || (word.length() > 3 && word.endsWith("ed") && !word.endsWith("eed"));
  }
}
