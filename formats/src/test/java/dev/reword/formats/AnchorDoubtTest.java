package dev.reword.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.MarkupWriter;
import dev.reword.core.document.SectionLink;
import dev.reword.core.document.TitleLookup;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.formats.tree.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The doubt {@code anchor} within one document, with rules of every kind. */
class AnchorDoubtTest {
  /** Each line is a block. A hash starts a heading, {@code > path#fragment} is a link. */
  private record LineReader(TitleLookup titleLookup) implements DocumentReader {
    @Override
    public Document read(String source) {
      List<Block> blocks = new ArrayList<>();
      for (Span line : linesOf(source)) {
        BlockBuilder block = new BlockBuilder(source);
        if (source.startsWith("# ", line.start())) {
          addHeading(source, new Span(line.start() + 2, line.end()), block);
        } else if (!source.startsWith("> ", line.start())) {
          block.addSource(line.start(), line.end(), List.of());
        }
        blocks.add(block.build(MarkupWriter.PLAIN));
      }
      return new Document(blocks, IgnoreComments.NONE);
    }

    private static void addHeading(String source, Span title, BlockBuilder block) {
      int at = title.start();
      List<String> pieces = Text.split(title.of(source), '`');
      for (int i = 0; i < pieces.size(); i++) {
        if (i % 2 == 0) {
          block.addSource(at, at + pieces.get(i).length(), List.of());
        } else {
          block.addObject();
        }
        at += pieces.get(i).length() + 1;
      }
      block.markAnchor(String.join("", pieces));
    }

    @Override
    public List<SectionLink> sectionLinks(String source) {
      if (source.contains("Never read")) {
        fail("links were read");
      }
      List<SectionLink> links = new ArrayList<>();
      for (Span line : linesOf(source)) {
        if (source.startsWith("> ", line.start())) {
          List<String> parts = Text.split(line.of(source).substring(2), '#');
          links.add(new SectionLink(parts.get(0), parts.get(1), line.start()));
        }
      }
      return links;
    }

    private static List<Span> linesOf(String source) {
      return Text.stretches(source, c -> c != '\n');
    }
  }

  private static final LineReader READER = new LineReader(TitleLookup.FIRST_IN_ANY_CASE);
  private static final String LINKED = "# The file\nThe file\n> #the-file\n";

  private static String doubts(TestRewriter rules, String document, DocumentReader reader) {
    return rules.check(TestRewriter.lines(document), reader).stream()
        .map(finding -> finding.doubt() == null ? "none" : finding.doubt().id())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          ~# The file¶> #the-file~ | anchor
          ~# The file¶> #_the_file~ | anchor
          ~# The file¶> #THE FILE~ | anchor
          ~# The file¶> #user-content-the-file~ | anchor
          ~# The file¶# The file¶> #the-file-1~ | anchor anchor
          ~# The file¶> guide/x#the-file~ | anchor
          ~# The `main` file¶> #the-main-file~ | anchor
          ~# Café file¶> #cafe-file~ | anchor
          ~# Café file¶> #café-file~ | anchor
          ~# 中文 file¶> #file~ | anchor
          ~# 2. The file¶> #the-file~ | anchor
          ~# File 1¶# File 2¶> #file-2~ | none anchor
          ~# File 1¶> #file-12~ | none
          ~# The file~ | none
          ~# The file¶> #the-files~ | none
          ~# The `main` file¶> #the-file~ | none
          ~# The file¶> https://example.org/a#the-file~ | none
          ~# The file¶> //example.org/a#the-file~ | none
          ~The file¶> #the-file~ | none
          ~# The file¶# The page¶> #the-page~ | anchor
          ~# `file` file¶# File page¶> #file-page~ | anchor anchor
          ~# The page¶# The file¶> #the-page~ | none
          ~# The file¶# The page~ | none
          ~# The file¶> #the-page~ | none
          """)
  void isGivenWhereALinkWouldBreak(String document, String expected) {
    assertThat(doubts(TestRewriter.replacing("file", "page"), document, READER))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          github | GitHub | Use github | use-github | FIRST_IN_ANY_CASE | none
          github | GitHub | Use github | Use github | FIRST_IN_ANY_CASE | none
          github | GitHub | Use github | Use github | ONLY_IN_ANY_CASE | none
          github | GitHub | Use github | Use github | FIRST_IN_SAME_CASE | anchor
          github | GitHub | Use github | _use_github | FIRST_IN_SAME_CASE | none
          github | GitHub | Use github | Use-github | FIRST_IN_ANY_CASE | anchor
          e-mail | email | Send e-mail | send-e-mail | FIRST_IN_ANY_CASE | anchor
          log in | login | To log in | to-log-in | FIRST_IN_ANY_CASE | anchor
          log in | log-in | To log in | to-log-in | FIRST_IN_ANY_CASE | none
          log in | log-in | To log in | To log in | ONLY_IN_ANY_CASE | anchor
          cafe | café | The cafe | the-cafe | FIRST_IN_ANY_CASE | anchor
          ' | ’ | Don't wait | dont-wait | FIRST_IN_ANY_CASE | none
          ' | ’ | Don't wait | don-t-wait | FIRST_IN_ANY_CASE | anchor
          , | ; | Read, write | read-write | FIRST_IN_ANY_CASE | none
          - | – | Read - write | read---write | FIRST_IN_ANY_CASE | anchor
          - | – | Read - write | read-write | FIRST_IN_ANY_CASE | none
          """)
  void isGivenOnlyIfTheAnchorChanges(
      String regex,
      String replace,
      String title,
      String fragment,
      TitleLookup lookup,
      String expected) {
    TestRewriter rules =
        TestRewriter.rules(
            "{regex: " + Json.write(regex) + ", replace: " + Json.write(replace) + "}");

    assertThat(doubts(rules, "# " + title + "¶> #" + fragment, new LineReader(lookup)))
        .isEqualTo(expected);
  }

  @Test
  void aSecondTitleAboveOrBelowBreaksALinkThatNeedsItToBeTheOnlyOne() {
    LineReader reader = new LineReader(TitleLookup.ONLY_IN_ANY_CASE);

    assertThat(
            doubts(
                TestRewriter.replacing("file", "page"),
                "# The page¶# The file¶> #The page",
                reader))
        .isEqualTo("anchor");
  }

  @Test
  void repairsAndOtherEditsOfTheHeadingCount() {
    TestRewriter rules =
        TestRewriter.rules("{find: file, replace: item}, {find: old, replace: new}");

    assertThat(doubts(rules, "# A file¶# An item¶> #an-item", READER)).isEqualTo("anchor");
    assertThat(doubts(rules, "# Old file¶# New item¶> #new-item", READER))
        .isEqualTo("anchor anchor");
  }

  @Test
  void anEditThatKeepsTheAnchorIsMadeBesideOneThatIsHeld() {
    TestRewriter rules =
        TestRewriter.rules("{find: file, replace: page}, {regex: github, replace: GitHub}");

    assertThat(rules.apply("# A github file\n> #a-github-file", READER))
        .isEqualTo("# A GitHub file\n> #a-github-file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          r.yml | rules: [{regex: 'fi(le)', replace: page}]
          r.csv | file,page
          r.txt | file->page
          r.yml | {version: 1, rules: [{expected: page, pattern: file}]}
          r.json | {"file": "page"}
          r.yml | {extends: substitution, message: Use %s., action: {name: replace}, swap: {file: page}}
          """)
  void holdsWithEveryKindOfRuleUnlessDoubtfulEditsAreMade(String name, String text) {
    assertThat(TestRewriter.ofFiles(name, text).apply(LINKED, READER))
        .isEqualTo("# The file\nThe page\n> #the-file\n");
    assertThat(TestRewriter.ofFiles(Map.of("doubtful", "true"), name, text).apply(LINKED, READER))
        .isEqualTo("# The page\nThe page\n> #the-file\n");
  }

  @Test
  void aLaterPassNamesTheLineOfTheSource() {
    TestRewriter rules =
        TestRewriter.ofFiles("a.json", "{\"First\": \"One\\nTwo\"}", "b.yml", "file: page");

    assertThat(rules.check("First\n# The file\n> #the-file\n", READER).get(1).message())
        .endsWith("(see the link at line 3)");
  }

  @Test
  void aRuleThatOnlyReportsIsNotDoubted() {
    assertThat(doubts(TestRewriter.rules("{find: file}"), LINKED, READER)).isEqualTo("none none");
  }

  @Test
  void noLinkIsReadUnlessAHeadingIsEdited() {
    assertThat(TestRewriter.replacing("file", "page").apply("# Never read\nThe file", READER))
        .isEqualTo("# Never read\nThe page");
  }
}
