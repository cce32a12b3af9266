package dev.reword.grammar;

import dev.reword.core.english.DependencyArc;
import dev.reword.core.english.Sentences;
import dev.reword.core.english.TaggedToken;
import dev.reword.core.english.Tagger;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.grammar.model.ParsingModel;
import dev.reword.grammar.model.TaggingModel;
import dev.reword.grammar.pronouns.PossessivePronouns;
import dev.reword.grammar.tokens.Tokenizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Tags English sentences. The model loads when the first sentence is asked for. Safe to share. */
public final class EnglishTagger implements Tagger {
  public static final Tagger INSTANCE = new EnglishTagger();

  /** What the model is given for inline code. It reads this as a name, which code mostly is. */
  private static final String PLACEHOLDER = "Xyz";

  /** NLP4J is slow on longer words, and overflows the stack on some. */
  private static final int LONGEST_WORD = 100;

  private EnglishTagger() {}

  @Override
  public Paragraph read(String text, Span paragraph) {
    List<Span> sentences = Sentences.in(text, paragraph);
    Map<Integer, List<TaggedToken>> tagged = new HashMap<>();
    return offset -> {
      int index = BinarySearch.firstAtLeast(sentences, Span::end, offset + 1);
      if (tagged.size() > REMEMBERED_SENTENCES) {
        tagged.clear();
      }
      return tagged.computeIfAbsent(index, i -> tagWithAlternatives(text, sentences.get(i)));
    };
  }

  /** Tags one sentence. Its capitals count as those of names, even in a title. */
  public static List<TaggedToken> tagAsWritten(String text, Span sentence) {
    List<Span> spans = Tokenizer.tokens(text, sentence);
    List<String> words = wordsForModel(text, spans, false);
    return tokens(text, spans, TaggingModel.shared().tag(words), index -> List.of());
  }

  private static List<TaggedToken> tagWithAlternatives(String text, Span sentence) {
    List<Span> spans = Tokenizer.tokens(text, sentence);
    List<String> words = wordsForModel(text, spans, isInTitleCase(sentence.of(text)));
    List<List<String>> tags = TaggingModel.shared().tagWithAlternatives(words);
    return tokens(
        text,
        spans,
        tags.stream().map(all -> all.get(0)).toList(),
        index -> tags.get(index).subList(1, tags.get(index).size()));
  }

  private static List<String> wordsForModel(String text, List<Span> spans, boolean title) {
    List<String> words = new ArrayList<>(spans.size());
    for (Span span : spans) {
      words.add(forModel(title ? Text.lower(span.of(text)) : span.of(text)));
    }
    return words;
  }

  private static List<TaggedToken> tokens(
      String text, List<Span> spans, List<String> tags, IntFunction<List<String>> closeTags) {
    List<TaggedToken> tokens = new ArrayList<>(spans.size());
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      tokens.add(
          new TaggedToken(
              span.start(), span.end(), span.of(text), tags.get(i), closeTags.apply(i)));
    }
    return PossessivePronouns.corrected(tokens);
  }

  /** Parses a tagged sentence. The parser loads on the first call. */
  @Override
  public List<DependencyArc> parse(List<TaggedToken> tokens) {
    return ParsingModel.shared()
        .parse(
            tokens.stream().map(token -> forModel(token.word())).toList(),
            tokens.stream().map(TaggedToken::tag).toList());
  }

  /** The model takes most words of a title for names, so a title is tagged in lower case. */
  private static boolean isInTitleCase(String sentence) {
    int majorWords = 0;
    for (Span span : Text.words(sentence)) {
      String word = span.of(sentence);
      if (Text.any(word, Characters::isLetter) && !Capitals.isMinor(word)) {
        if (!Capitals.startsWithCapital(word)) {
          return false;
        }
        majorWords++;
      }
    }
    return majorWords >= 2 && !Capitals.isAllCapitals(sentence);
  }

  private static String forModel(String word) {
    if (word.length() > LONGEST_WORD || word.charAt(0) == Characters.OBJECT) {
      return PLACEHOLDER;
    }
    StringBuilder plain = new StringBuilder(word.length());
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      switch (c) {
        case '‘', '’' -> plain.append('\'');
        case '“', '”' -> plain.append('"');
        case '‐', '‑' -> plain.append('-');
        default -> plain.append(Characters.isInvisible(c) && word.length() > 1 ? "" : c);
      }
    }
    return plain.toString();
  }
}
