package dev.reword.documents.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.formats.TestRewriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In each row, YES is a word that must be rewritten and NO one that must stay. */
class SiteMarkdownTest {
  private static final DocumentReader MARKDOWN = new MarkdownReader();
  private static final DocumentReader MDX = MarkdownReader.ofMdx();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "## YES { #NO data-label=\"A NO }\" }¶¶[YES](x){ .NO NO } ![x](y){width=50% NO}",
        "YES¶{: .NO }¶¶YES¶{ NO NO }¶¶## YES { NO NO }",
        "Pick {one YES or two}, {NO} or {NO.size}.",
        "YES :a-NO-16: at 10:30, YES: YES:YES",
        "*[NO]: A YES¶¶YES",
        "YES¶[NO]: /NO \"NO\"¶¶[NO] YES",
        "[NO] YES¶¶      [NO]: /NO",
        "[YES][NO] and [NO][] and [YES]",
        "[YES](NO NO.md) and [YES]({{< ref \"NO\" >}}#NO) and [NO]¶¶[NO]: {{ site.url }}/NO",
        "YES¶: YES¶¶    YES¶¶        NO¶¶YES¶:   YES¶¶    YES",
        "YES[^NO]¶¶[^NO]: YES¶¶    YES",
        "C:\\NO\\NO YES",
        "{: .NO}¶    NO¶¶YES",
        "YES:material-NO: ![NO][NO]",
        "$NO =¶NO$ YES, from $5¶YES to 6$",
        "<div>¶<A b={() => NO} NO=\"NO\">YES</A> ++NO++¶</div>",
      })
  void knowsWhatManySitesShare(String row) {
    assertRewrites(MARKDOWN, row);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "!!! NO \"A *YES* on `NO`\"¶    YES¶¶        NO¶¶    ??? NO inline end¶¶        YES¶¶YES¶¶    NO",
        "- YES¶¶    !!! NO¶¶        YES¶¶            NO",
        "=== \"NO\"¶¶    YES¶¶    ``` py title=\"NO\"¶    NO¶¶    NO¶    ```",
        "YES¶    ```NO¶    NO¶¶    NO¶    ```¶YES",
        "``` py title=\"`NO`\"¶NO¶```¶¶YES",
        "--8<-- \"NO.md\"¶YES¶¶--8<--¶NO¶¶NO¶--8<--¶YES",
        "++ctrl+NO++ YES, C++ YES C++",
        "<div class=\"NO\" markdown>¶[YES](NO) `NO`¶¶- YES¶</div>",
        "<p markdown=\"1\">[YES][NO] *YES*</p>",
        "/// note | A YES¶    type: NO¶¶YES¶///",
        "::: NO.NO¶  handler: NO¶¶YES",
        "\\(NO^2\\) and \\[YES\\]¶¶\\[¶NO¶\\]",
        "{# NO #} YES {!NO.md!}",
        "<!-- a --> YES [NO] and [YES too]¶¶[NO]: /a",
        "[NO] YES¶¶</div>¶  [NO]: /NO",
        "| a | b | c |¶|-|-|-|¶| YES `NO|NO`/`NO` | YES |¶| [[NO|NO]] | YES |",
        "%% YES¶¶`%%` YES `NO`",
        "<div>¶<div markdown>¶!!! NO¶    YES¶¶    YES¶</div>",
        "<br/>¶=== \"NO\"¶    YES",
        "YES¶    !!! NO¶        YES",
        "::: NO¶  handler: NO¶¶YES",
        "{{ NO(a=\"}}\", NO) }} YES",
        "YES %%time YES¶¶YES¶¶```¶%%time¶```",
      })
  void knowsMkDocs(String row) {
    assertRewrites(MARKDOWN, row);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "::: tip YES {NO}¶YES¶:::¶¶:::NO-group¶YES¶:::",
        ":::NO[A YES]{.NO}¶YES¶:::¶¶::: {.NO title=\"A NO\"}¶YES¶:::",
        "::: NO NO¶:::¶¶::NO[NO]{#NO}¶¶A :NO[YES]{a=NO}",
        "<<< @/NO.js{2} [NO]¶¶[[NO]] YES",
        "<script setup>¶NO¶¶NO¶</script>¶¶<Badge :text=\"NO\" @click=\"NO\" /> YES",
        "<template #NO>¶¶YES¶¶</template>",
        "import NO from './NO';¶¶import YES is a YES.¶¶<Tabs values={[¶  {a: 'NO'},¶¶  {b: 'NO'}¶]}>¶[YES](NO)¶</Tabs>",
        "<details>¶<summary>YES `NO`</summary>¶```js¶NO¶¶NO¶```¶YES¶</details>",
        "YES [see @NO, YES; -@NO:a] and @NO.",
        "YES \\NO{NO}{NO} YES¶¶\\begin{a}¶NO¶¶NO¶\\end{a}",
        "+------+----+¶| NO | NO |¶+------+----+¶¶YES",
        "NO   NO¶---- ----¶NO   NO¶¶YES",
        "---------¶NO   NO¶---- ----¶NO   NO¶¶NO   NO¶---------¶¶YES",
        "---¶a: NO¶...¶YES¶¶---¶layout: NO¶---¶¶YES",
        "# A heading `NO`¶¶See [a heading NO] or [a YES].",
        "<details>¶<summary>YES</summary>¶~~~¶NO¶¶NO¶~~~¶</details>",
        "</div>¶:::NO¶YES¶:::",
        "<A>{`¶NO¶¶NO`}</A>¶¶YES",
      })
  void knowsVitePressDocusaurusAndPandoc(String row) {
    assertRewrites(MARKDOWN, row);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{{< a NO=\"NO\"¶¶  NO=`}}` >}}¶YES",
        "{{< a >}}¶NO¶```¶{{< a >}}NO{{< /a >}}¶¶NO¶{{< /a >}}¶YES `NO`",
        "{{< a >}} YES {{< a >}}NO{{< /a >}} YES {{< a />}} YES",
        "YES {{< a >}}¶¶NO ` {{< /a >}} YES `NO`",
        "{{% NO %}}¶YES¶{{% /NO %}}¶¶{{% a %}}¶    NO",
        "{% raw %}¶NO¶```¶NO {% endraw %}¶```¶YES",
        "{% highlight NO %}¶NO¶¶# NO¶{% endhighlight %}¶{% if NO %}YES{% endif %}",
        "<div>¶{% highlight a %}¶NO¶¶NO¶{% endhighlight %}¶YES {{ NO }}¶</div>",
        "{¶  \"title\": \"NO\",¶¶  \"NO\": 1¶}¶¶YES",
        "`{{` YES `}}` {{ YES `NO }}` YES",
        "YES <a href=\"{{ \"/a\" | url }}\" class=\"NO\">YES</a> <img src=\"{% link \"a\" %}\" alt=\"NO\">",
        "<div {% if a > 1 %}class=\"NO\"{% endif %}>YES</div>",
        "| a | b |¶|-|-|¶| <a href=\"{{ a | NO }}\" class=\"NO\">YES</a> |",
        "{{< a b=\">}} NO\" >}} YES {% include a¶¶  b=\"NO\" %}",
        "{{% highlight go %}}¶NO¶{{% /highlight %}} YES {{< a >}}NO{{% /a %}}",
      })
  void knowsHugoAndJekyll(String row) {
    assertRewrites(MARKDOWN, row);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(NO)=¶# YES¶¶{NO}`NO` YES¶¶% NO¶YES",
        "````{note} YES¶:class: NO¶¶YES¶```py¶NO¶```¶YES¶````¶¶```{NO}¶NO¶```",
        "```{figure} NO.png¶---¶alt: NO¶---¶YES¶```",
        ":::{code-block} NO¶NO¶:::¶:::{tip}¶YES¶:::",
        "```{glossary}¶NO¶  YES¶¶NO¶: YES¶```",
        "```{r NO}¶NO¶```¶YES",
        "A ==YES== on #NO/NO and issue #1 YES ^NO-1¶¶![[NO#NO|NO]] %% NO %% YES",
        "YES %% NO¶¶NO¶%%¶YES¶¶%%¶NO¶%%¶¶100%% YES 100%%",
        "YES $$¶NO¶¶$$¶¶YES¶¶$$¶NO¶$$",
        "::: {note}¶¶:class: NO¶YES¶:::¶¶``` {tip}¶YES¶```¶::: {code-block} py¶NO¶:::",
        "```{py:function} NO(NO)¶¶:param NO: YES¶:type NO: NO¶:rtype: NO¶```",
        "YES¶% NO¶YES 50¶% YES",
      })
  void knowsMystAndObsidian(String row) {
    assertRewrites(MARKDOWN, row);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "import {¶  NO,¶¶  NO¶} from 'NO'¶export default function NO() {¶¶  return `NO`¶}¶¶export YES",
        "export const NO = `¶NO¶¶NO`¶¶YES",
        "YES {NO NO} YES {\"}\" + NO} {/* NO */} {a && <p>Don't NO</p>} YES's",
        "<A NO=\"NO > NO\"¶  b={() => <B>NO</B>}¶>YES</A>¶¶<>YES</> <A.B {...NO} />",
        "<A>¶    <B>¶        YES¶¶        - YES¶            - YES¶¶        ```js¶NO¶¶        NO¶          ```¶        YES¶    </B>¶</A>",
        "<A>¶    ## YES¶    | YES |¶    |-|¶    | `NO` |¶</A>",
        "<CodeBlock>¶NO¶¶NO¶</CodeBlock>¶¶YES <code>NO</code> <kbd>NO</kbd> <b>YES</b>",
        "<!-- NO¶¶NO -->¶YES",
        "{/* reword-disable-next-line */}¶NO¶YES",
        "YES { NO¶¶YES",
        "export const A = () => (¶  <p>1) a¶¶  NO</p>¶);¶¶// NO¶export const b =¶¶  NO¶¶    YES",
        "export let a, NO¶¶export enum NO {}¶¶export default A + NO¶¶import /* a */ NO from 'a'¶¶YES",
        "- <A b=\"NO\"¶¶  /* NO, */ c=\"NO\" // NO!¶  >YES</A>",
        "> <A¶>   b=\"NO\"¶> >¶> YES¶> </A>",
      })
  void knowsMdx(String row) {
    assertRewrites(MDX, row);
  }

  @Test
  void matchesAcrossAHighlight() {
    TestRewriter.replacing("log file", "journal")
        .assertRewrites(MARKDOWN, "a ==log== file", "a ==journal==");
  }

  @Test
  void escapesWhatWouldBecomeSiteSyntax() {
    TestRewriter.replacing("word", "{a}").assertRewrites(MDX, "the word", "the \\{a\\}");
    TestRewriter.replacing("word", "#tag").assertRewrites(MARKDOWN, "a word", "a \\#tag");
    TestRewriter.replacing("take", "import").assertRewrites(MDX, "take it", "&#105;mport it");
    TestRewriter.replacing("word", "a]").assertRewrites(MARKDOWN, ":::tip[word]", ":::tip[a\\]]");
  }

  @Test
  void leavesATitleThatWouldBeEmpty() {
    TestRewriter.replacing("very", "")
        .assertRewrites(MARKDOWN, "!!! tip \"very\"", "!!! tip \"very\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{",
        "{{",
        "{{<a ",
        "{a}",
        "<A ",
        "<A b={",
        "<Code>",
        "$",
        "\\[",
        "\\a{",
        "[a](",
        "[[",
        "[a]",
        ":::{a}¶",
        "!!! a¶",
        ": ",
        "---¶a: 1¶¶",
        "import {¶¶",
        "-- --¶a¶¶",
        "%%",
        "@a",
        "{`",
        "a¶    ```b¶",
        "<div>¶```",
        "<A b=\"{{",
        "{{a \"",
      })
  void readsCountlessOpenersWithoutFailing(String opener) {
    String source = "colour\n\n" + TestRewriter.lines(opener).repeat(20_000) + "}";
    for (DocumentReader reader : List.of(MARKDOWN, MDX)) {
      assertThat(TestRewriter.replacing("colour", "color").apply(source, reader))
          .isEqualTo(source.replace("colour", "color"));
    }
  }

  private static void assertRewrites(DocumentReader reader, String row) {
    assertRewrites(reader, row, "");
  }

  static void assertRewrites(DocumentReader reader, String row, String also) {
    for (String lineBreak : List.of("\n", "\r\n")) {
      String source = row.replace("¶", lineBreak).replace("NO", "colour");
      assertThat(
              TestRewriter.replacing("colour", "color", also)
                  .apply(source.replace("YES", "colour"), reader))
          .isEqualTo(source.replace("YES", "color"));
    }
  }
}
