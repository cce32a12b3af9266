package dev.reword.documents.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.MarkupSkipper;
import dev.reword.core.engine.Engine;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.PhraseEquality;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleInfo;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.Shaping;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A Markdown file that the prefilter spares from parsing gives the same result as if it were
 * parsed.
 */
class PhrasePrefilterTest {
  private static final DocumentReader PREFILTERED = new MarkdownReader();
  private static final DocumentReader PARSED = source -> PREFILTERED.read(source);
  private static final Engine ENGINE = engine("teh", "eh t", "t'h", "é", "h&e", "12", "hn", "en'");

  @Property(tries = 60_000)
  void findsWhatParsingFinds(@ForAll("sources") String source) {
    assertThat(ENGINE.check(source, PREFILTERED, 0)).isEqualTo(ENGINE.check(source, PARSED, 0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t**e**h",
        "[te](a \"b) c\")h",
        "[te][r]h\n\n[r]: x",
        "t<b title='>'>eh",
        "te<!-- > -->h",
        "t&#101;h",
        "<p>&eacute</p>",
        "e\u0301",
        "t\u00ADeh",
        "t\\'h",
        "T’H"
      })
  void findsAWordThatMarkupHides(String source) {
    assertThat(engine("teh", "é", "t'h").check(source, PREFILTERED, 0)).hasSize(1);
  }

  @Test
  void doesNotParseADocumentWithoutAnyPhrase() {
    DocumentReader unreadable =
        new DocumentReader() {
          @Override
          public Document read(String source) {
            throw new AssertionError("parsed");
          }

          @Override
          public MarkupSkipper markup() {
            return PREFILTERED.markup();
          }
        };

    assertThat(engine("teh").check("*The* [te](x) tehran_t_eh &amp; `&str` 🙂", unreadable, 0))
        .isEmpty();
  }

  @Provide
  Arbitrary<String> sources() {
    return Arbitraries.of(
            "t",
            "te",
            "e",
            "eh",
            "h",
            "T",
            "x",
            "n't",
            "1",
            "2",
            " ",
            "\n",
            "\n\n",
            "*",
            "**",
            "_",
            "~~",
            "[",
            "]",
            "](u)",
            "](u \"a)\")",
            "][r]",
            "\n\n[r]: u\n",
            "<b>",
            "</b>",
            "<a b='>'>",
            "<!--",
            "-->",
            "<div>",
            "</x>",
            "\\",
            "'",
            "&amp;",
            "&",
            "`",
            "|",
            "> ",
            "http://")
        .list()
        .ofMaxSize(7)
        .map(parts -> String.join("", parts));
  }

  private static Engine engine(String... phrases) {
    List<Rule> rules =
        Stream.of(phrases)
            .map(
                phrase ->
                    new Rule(
                        new RuleInfo(phrase, "test", FilePosition.of("")),
                        new RuleTarget.Phrases(phrase, PhraseEquality.ANY_CASE, Edges.WORD),
                        Replacement.ofTexts(List.of("other"), Replacement.Pick.FIRST),
                        Shaping.ofWords()))
            .toList();
    return new Engine(RuleSet.ofProse(rules), JvmPlatform.INSTANCE, () -> null);
  }
}
