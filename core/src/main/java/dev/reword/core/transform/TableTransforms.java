package dev.reword.core.transform;

import dev.reword.core.english.Articles;
import dev.reword.core.platform.Platform;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.spi.TextToken;
import dev.reword.spi.Transform;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The transforms that replace words from a table: pirate, bizJargon and emoji. */
final class TableTransforms {
  private final Articles articles;

  TableTransforms(Platform platform) {
    articles = new Articles(platform);
  }

  List<Transform> all() {
    return List.of(
        new BuiltInTransform(
            "pirate",
            10,
            Map.of(
                "phraseMap",
                Map.of(),
                "interjectionRate",
                0.05,
                "interjections",
                WordTables.PIRATE_CRIES,
                "preserveCase",
                true,
                "builtinTable",
                true),
            this::pirate),
        new BuiltInTransform(
            "bizJargon",
            10,
            Map.of(
                "rate",
                0.18,
                "map",
                Map.of(),
                "caseInsensitive",
                true,
                "preserveCase",
                true,
                "builtinTable",
                true),
            this::bizJargon),
        new BuiltInTransform(
            "emoji",
            10,
            Map.of(
                "rate",
                0.12,
                "map",
                Map.of(),
                "caseInsensitive",
                true,
                "preserveWordAlongsideEmoji",
                false,
                "builtinTable",
                true,
                "fallbackToNone",
                true),
            TableTransforms::emoji));
  }

  private Transform.Step pirate(TransformParameters given) {
    WordTable table = table(given, WordTables.PIRATE, "phraseMap", true);
    WordTable.Writer writer = words(given.flag("preserveCase"));
    double rate = given.rate("interjectionRate");
    List<String> cries = given.texts("interjections");
    return (tokens, random, trace) ->
        BuiltInTransform.eachSentence(
            table.replace(tokens, 1, random, writer),
            sentence -> {
              boolean hasWord =
                  sentence.stream().anyMatch(token -> token.type() == TextToken.Type.WORD);
              if (hasWord && !cries.isEmpty() && random.nextDouble() < rate) {
                int first =
                    IntStream.range(0, sentence.size())
                        .filter(i -> sentence.get(i).type() != TextToken.Type.WHITESPACE)
                        .findFirst()
                        .orElseThrow();
                sentence.add(first, TextToken.added(BuiltInTransform.anyOf(cries, random) + " "));
              }
            });
  }

  private Transform.Step bizJargon(TransformParameters given) {
    WordTable table = table(given, WordTables.JARGON, "map", given.flag("caseInsensitive"));
    WordTable.Writer writer = words(given.flag("preserveCase"));
    double rate = given.rate("rate");
    return (tokens, random, trace) -> table.replace(tokens, rate, random, writer);
  }

  private static Transform.Step emoji(TransformParameters given) {
    WordTable table = table(given, WordTables.EMOJI, "map", given.flag("caseInsensitive"));
    boolean keepsWord = given.flag("preserveWordAlongsideEmoji");
    double rate = given.rate("rate");
    WordTable.Writer writer =
        (matched, emoji, output) -> {
          int place = matched.get(keepsWord ? matched.size() - 1 : 0).place();
          if (keepsWord) {
            output.addAll(matched);
            output.add(new TextToken(TextToken.Type.WHITESPACE, " ", false, null, place));
          }
          output.add(new TextToken(TextToken.Type.SYMBOL, emoji, false, null, place));
        };
    return (tokens, random, trace) -> table.replace(tokens, rate, random, writer);
  }

  private static WordTable table(
      TransformParameters given, String builtIn, String name, boolean ignoresCase) {
    Map<String, String> table = WordTables.parse(given.flag("builtinTable") ? builtIn : "");
    table.putAll(given.table(name));
    return new WordTable(table, ignoresCase);
  }

  private WordTable.Writer words(boolean keepsCase) {
    return (matched, value, output) -> {
      TextToken first = matched.get(0);
      repairArticle(output, value);
      for (TextToken token :
          TextTokens.split(keepsCase ? Letters.shapedLike(first.value(), value) : value)) {
        output.add(new TextToken(token.type(), token.value(), false, first.pos(), first.place()));
      }
    };
  }

  private void repairArticle(List<TextToken> output, String next) {
    int gap = output.size() - 1;
    while (gap >= 0 && Characters.isOpeningQuote(Text.at(output.get(gap).value(), 0))) {
      gap--;
    }
    if (gap < 1 || output.get(gap).type() != TextToken.Type.WHITESPACE) {
      return;
    }
    TextToken word = output.get(gap - 1);
    boolean isArticle =
        word.type() == TextToken.Type.WORD && List.of("a", "an").contains(Text.lower(word.value()));
    boolean endsLongerWord =
        gap >= 2 && "-/.&".indexOf(Text.at(output.get(gap - 2).value(), 0)) >= 0;
    String needed = isArticle && !endsLongerWord ? articles.before(next) : null;
    if (needed != null) {
      output.set(gap - 1, word.withValue(Letters.shapedLike(word.value(), needed)));
    }
  }
}
