package dev.reword.documents.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.formats.TestRewriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages are drawn from constructs that nest. In them, "colour" is prose and "secret" is not. */
class SiteMarkdownPropertiesTest {
  private static final int PAGES = 300;
  private static final List<String> REPLACEMENTS =
      List.of(
          "color",
          "two words",
          "*a*",
          "{a}",
          "{{ a",
          "<B>",
          "`",
          "a]",
          "#a",
          ":::",
          "!!! a",
          "$a$",
          "- a",
          "a|b",
          "\\a",
          "%% a",
          "==a==");
  private static final List<String> INLINE =
      List.of(
          "colour",
          "*colour*",
          "==colour==",
          "[colour](secret)",
          "[colour]({{ secret }}/secret)",
          "`secret`",
          "{secret}",
          "{/* secret */}",
          ":secret:",
          "++secret+a++",
          "$secret$",
          "#secret",
          "@secret",
          "[[secret]]",
          "<A b=\"secret\">colour</A>",
          "<A b={secret} />",
          "{{ secret }}");
  private static final List<String> LEAVES =
      List.of(
          "TEXT",
          "TEXT\nTEXT",
          "## TEXT",
          "``` a title=\"secret\"\nsecret\n\nsecret\n```",
          "| TEXT |\n|-|\n| TEXT |",
          "$$\nsecret\n$$",
          "--8<-- \"secret\"",
          "<A b={{\n  secret: 1\n}} />",
          "(secret)=");
  private static final List<String> ONLY_IN_MARKDOWN =
      List.of(
          "{{< secret >}}\nsecret\n\nsecret\n{{< /secret >}}",
          "{% highlight secret %}\nsecret\n{% endhighlight %}");

  /** What stands before a body, before each of its lines, and after it. */
  private record Container(String opener, String margin, String closer) {}

  private static final List<Container> CONTAINERS =
      List.of(
          new Container("!!! secret \"The colour\"\n", "    ", ""),
          new Container("=== \"secret\"\n\n", "    ", ""),
          new Container("::: tip The colour\n", "", "\n:::"),
          new Container("- The colour\n\n", "  ", ""),
          new Container("The colour\n:   The colour\n\n", "    ", ""),
          new Container("", "> ", ""),
          new Container("<Secret a=\"secret\">\n\n", "", "\n\n</Secret>"));

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void rewritesAllProseAndNothingElse(boolean isMdx) {
    DocumentReader reader = isMdx ? MarkdownReader.ofMdx() : new MarkdownReader();
    TestRewriter rewriter = TestRewriter.rules("{find: [colour, secret], replace: color}");
    Random random = new Random(1);
    for (int i = 0; i < PAGES; i++) {
      String page = blocks(random, 3, isMdx);

      assertThat(rewriter.apply(page, reader)).isEqualTo(page.replace("colour", "color"));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void newTextChangesNoMarkup(boolean isMdx) {
    DocumentReader reader = isMdx ? MarkdownReader.ofMdx() : new MarkdownReader();
    TestRewriter probe = TestRewriter.rules("{find: [secret, here], replace: there}");
    Random random = new Random(2);
    for (int i = 0; i < PAGES; i++) {
      String page = blocks(random, 3, isMdx);

      String edited =
          TestRewriter.replacing("colour", pick(random, REPLACEMENTS)).apply(page, reader);

      assertThat(edited.split("secret", -1)).hasSameSizeAs(page.split("secret", -1));
      assertThat(probe.apply(edited, reader)).isEqualTo(edited.replace("here", "there"));
      assertThat(reader.read(edited).blocks()).as(edited).hasSameSizeAs(reader.read(page).blocks());
    }
  }

  private static String blocks(Random random, int depth, boolean isMdx) {
    List<String> blocks = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      if (depth > 0 && random.nextBoolean()) {
        Container container = pick(random, CONTAINERS);
        String body = blocks(random, depth - 1, isMdx).replaceAll("(?m)^", container.margin);
        blocks.add(container.opener + body + container.closer);
      } else {
        String leaf = pick(random, !isMdx && random.nextInt(8) == 0 ? ONLY_IN_MARKDOWN : LEAVES);
        blocks.add(
            Pattern.compile("TEXT")
                .matcher(leaf)
                .replaceAll(found -> Matcher.quoteReplacement(sentence(random))));
      }
    }
    return String.join("\n\n", blocks);
  }

  private static String sentence(Random random) {
    return pick(random, List.of("colour", "The"))
        + " "
        + pick(random, INLINE)
        + " and "
        + pick(random, INLINE)
        + " here.";
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
