package dev.reword.benchmarks.measure;

import dev.reword.documents.DocumentFormat;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Pages with the same words and the same structure in each markup language. */
public final class MarkedUpPages {
  public static final List<DocumentFormat> TYPES =
      List.of(
          DocumentFormat.MARKDOWN, DocumentFormat.MDX, DocumentFormat.RST, DocumentFormat.ASCIIDOC);

  private static final int PAGES = 80;
  private static final int SECTIONS_IN_A_PAGE = 12;
  private static final int TEXT_LENGTH = 3_000_000;

  /** In a section below, it stands for so many words. */
  private static final Pattern WORD_COUNT = Pattern.compile("@(\\d+)");

  private static final String MARKDOWN_SECTION =
      """
      ## @3

      @12
      @4 *@2* @5 `@1`
      @3 [@2](https://example.org/a.html) @4.

      @12
      @6 **@1** @5.

      - @9
      - @4 `@1` @4
      - @7

      ```python
      @6
      @4
      ```

      > @12

      | @1 | @1 |
      | --- | --- |
      | @1 | @5 |
      | @1 | @5 |

      """;

  private static final String RST_SECTION =
      """
      @3
      ----------------------------------------

      @12
      @4 *@2* @5 ``@1``
      @3 `@2 <https://example.org/a.html>`__ @4.

      @12
      @6 **@1** @5.

      - @9
      - @4 ``@1`` @4
      - @7

      .. code-block:: python

         @6
         @4

      .. note:: @12

      .. list-table::

         * - @1
           - @1
         * - @1
           - @5
         * - @1
           - @5

      """;

  private static final String ASCIIDOC_SECTION =
      """
      == @3

      @12
      @4 _@2_ @5 `@1`
      @3 https://example.org/a.html[@2] @4.

      @12
      @6 *@1* @5.

      * @9
      * @4 `@1` @4
      * @7

      [source,python]
      ----
      @6
      @4
      ----

      NOTE: @12

      |===
      | @1 | @1
      | @1 | @5
      | @1 | @5
      |===

      """;

  private MarkedUpPages() {}

  /** About a megabyte of pages of one of the {@link #TYPES}. */
  public static List<String> of(Corpus corpus, DocumentFormat type) {
    String section =
        switch (type) {
          case RST -> RST_SECTION;
          case ASCIIDOC -> ASCIIDOC_SECTION;
          default -> MARKDOWN_SECTION;
        };
    Iterator<String> words =
        Pattern.compile("\\p{L}+")
            .matcher(corpus.text(TEXT_LENGTH))
            .results()
            .map(MatchResult::group)
            .iterator();
    return Stream.generate(() -> fill(section.repeat(SECTIONS_IN_A_PAGE), words))
        .limit(PAGES)
        .toList();
  }

  private static String fill(String page, Iterator<String> words) {
    return WORD_COUNT
        .matcher(page)
        .replaceAll(
            count ->
                Stream.generate(words::next)
                    .limit(Integer.parseInt(count.group(1)))
                    .collect(Collectors.joining(" ")));
  }
}
