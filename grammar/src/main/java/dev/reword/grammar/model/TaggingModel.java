package dev.reword.grammar.model;

import edu.emory.mathcs.nlp.component.template.node.Orthographic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives Penn tags to the tokens of a sentence, from left to right, with the weights of NLP4J's
 * tagger. A test holds it to the tags that NLP4J's own code gives. Safe to share.
 */
public final class TaggingModel {
  static final String NAME = "tagger";

  /** A power of two. A profile takes about a kilobyte. */
  private static final int REMEMBERED_WORDS = 1 << 15;

  /** A tag whose score lies within this of the best is almost as likely. */
  private static final int CLOSE_MARGIN = 30;

  private static final int NO_TAG = -1;
  private static final FeatureHash FIRST = FeatureHash.of("0");
  private static final FeatureHash LAST = FeatureHash.of("1");
  private static final FeatureHash CAPITALISED = FeatureHash.of(Orthographic.FST_UPPER);

  /** No class initialiser sets it, since in a browser the first attempt to load it fails. */
  private static volatile @Nullable TaggingModel shared;

  final TaggerDictionary dictionary;

  private final FlatHashTable weights;
  private final List<String> tagNames;
  private final List<FeatureHash> tagKeys = new ArrayList<>();

  /** By the hash of their words. Threads may race, but each sees a whole profile or none. */
  private final @Nullable WordProfile[] profiles = new WordProfile[REMEMBERED_WORDS];

  /** What each tag adds three words later, and what each pair of tags adds to the word after it. */
  private final List<TagScores> afterTag = new ArrayList<>();

  private final @Nullable TagPair[] pairs;

  /** A record, so that a thread that sees it sees its scores too. */
  private record TagPair(TagScores scores) {}

  private TaggingModel() {
    dictionary = TaggerDictionary.shared();
    weights = new FlatHashTable(ModelFiles.open(NAME + Weights.TABLE));
    tagNames = weights.words(Weights.HEADER, Weights.LABELS);
    pairs = new TagPair[(tagNames.size() + 1) * (tagNames.size() + 1)];
    for (String name : tagNames) {
      TagScores scores = new TagScores(weights, tagNames.size());
      scores.add(TaggerFeature.TAG_M3, name);
      afterTag.add(scores);
      tagKeys.add(FeatureHash.of(name));
    }
  }

  /** The one model of this program, loaded on the first call. */
  public static TaggingModel shared() {
    TaggingModel model = shared;
    return model != null ? model : load();
  }

  private static synchronized TaggingModel load() {
    if (shared == null) {
      shared = new TaggingModel();
    }
    return shared;
  }

  public List<String> tag(List<String> words) {
    Tagging sentence = new Tagging(words);
    List<String> tags = new ArrayList<>(words.size());
    while (tags.size() < words.size()) {
      tags.add(tagNames.get(sentence.next()));
    }
    return tags;
  }

  /** For each word its tag, and after that the tags that are almost as likely. */
  public List<List<String>> tagWithAlternatives(List<String> words) {
    Tagging sentence = new Tagging(words);
    List<List<String>> tags = new ArrayList<>(words.size());
    while (tags.size() < words.size()) {
      int best = sentence.next();
      List<Integer> close = sentence.scores.closeTo(best, CLOSE_MARGIN);
      List<String> names = new ArrayList<>(close.size() + 1);
      names.add(tagNames.get(best));
      close.forEach(tag -> names.add(tagNames.get(tag)));
      tags.add(names);
    }
    return tags;
  }

  private WordProfile profileOf(String word) {
    int slot =
        (word.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(REMEMBERED_WORDS - 1);
    WordProfile profile = profiles[slot];
    if (profile == null || !profile.word.equals(word)) {
      profile = new WordProfile(word, dictionary, weights, tagNames.size());
      profiles[slot] = profile;
    }
    return profile;
  }

  private TagScores after(int first, int second) {
    int slot = (first + 1) * (tagNames.size() + 1) + second + 1;
    TagPair pair = pairs[slot];
    if (pair == null) {
      TagScores scores = new TagScores(weights, tagNames.size());
      scores.add(TaggerFeature.TAG_M2, keyOf(first));
      scores.add(TaggerFeature.TAG_M1, keyOf(second));
      scores.add(TaggerFeature.TAGS_M2_M1, keyOf(first), keyOf(second));
      pair = new TagPair(scores);
      pairs[slot] = pair;
    }
    return pair.scores;
  }

  private @Nullable FeatureHash keyOf(int tag) {
    return tag == NO_TAG ? null : tagKeys.get(tag);
  }

  /** One sentence. All distances count from the word that is tagged next. */
  private final class Tagging {
    private final TagScores scores = new TagScores(weights, tagNames.size());
    private final WordProfile[] words;
    private final int[] tags;
    private int here;

    Tagging(List<String> sentence) {
      words = new WordProfile[sentence.size()];
      tags = new int[sentence.size()];
      for (int i = 0; i < words.length; i++) {
        words[i] = profileOf(sentence.get(i));
      }
    }

    /** Tags the next word, and leaves its scores. */
    int next() {
      scores.clear();
      addSingleWords();
      addWordPairs();
      addTagsAndClasses();
      int best = scores.best();
      tags[here++] = best;
      return best;
    }

    private void addSingleWords() {
      for (int distance = -WordProfile.BEHIND; distance <= WordProfile.AHEAD; distance++) {
        if (has(distance)) {
          scores.add(words[here + distance].at(distance));
        }
      }
      if (!has(-1) || !has(1)) {
        scores.add(TaggerFeature.POSITION, has(-1) ? LAST : FIRST);
      }
      if (has(-1) && words[here].capitalised) {
        scores.add(TaggerFeature.ORTHOGRAPHY, CAPITALISED);
      }
    }

    private void addWordPairs() {
      scores.add(TaggerFeature.WORDS_M2_M1, word(-2), word(-1));
      scores.add(TaggerFeature.WORDS_M1_0, word(-1), word(0));
      scores.add(TaggerFeature.WORDS_0_P1, word(0), word(1));
      scores.add(TaggerFeature.WORDS_P1_P2, word(1), word(2));
      scores.add(TaggerFeature.WORDS_M1_P1, word(-1), word(1));
    }

    private void addTagsAndClasses() {
      if (has(-3)) {
        scores.add(afterTag.get(tagAt(-3)));
      }
      scores.add(after(tagAt(-2), tagAt(-1)));
      scores.add(TaggerFeature.TAG_M1_CLASS_P1, tag(-1), wordClass(1));
      scores.add(TaggerFeature.CLASSES_P1_P2, wordClass(1), wordClass(2));
      scores.add(TaggerFeature.TAGS_M2_M1_CLASS, tag(-2), tag(-1), wordClass(0));
      scores.add(TaggerFeature.TAG_M1_CLASSES_0_P1, tag(-1), wordClass(0), wordClass(1));
      scores.add(TaggerFeature.TAGS_M2_M1_CLASS_P1, tag(-2), tag(-1), wordClass(1));
      scores.add(TaggerFeature.TAG_M1_CLASSES_P1_P2, tag(-1), wordClass(1), wordClass(2));
    }

    private boolean has(int distance) {
      return here + distance >= 0 && here + distance < words.length;
    }

    private @Nullable FeatureHash word(int distance) {
      return has(distance) ? words[here + distance].lowerCase : null;
    }

    private @Nullable FeatureHash wordClass(int distance) {
      return has(distance) ? words[here + distance].wordClass : null;
    }

    private @Nullable FeatureHash tag(int distance) {
      return keyOf(tagAt(distance));
    }

    private int tagAt(int distance) {
      return has(distance) ? tags[here + distance] : NO_TAG;
    }
  }
}
