package dev.reword.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.engine.PatternSearch;
import dev.reword.core.pattern.PatternFault;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexFlag;
import dev.reword.core.regex.RegexLimitException;
import dev.reword.core.regex.RegexSyntaxException;
import dev.reword.core.regex.StepBudget;
import dev.reword.core.rule.RewordFault;
import dev.reword.documents.DocumentFormat;
import dev.reword.documents.xml.XmlScanner;
import dev.reword.formats.tree.NodeValues;
import dev.reword.formats.tree.TreeReader;
import dev.reword.grammar.matchsyntax.MatchSyntax;
import dev.reword.grammar.replacy.ReplacyExtensions;
import dev.reword.loading.RuleSources;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One of the project's own readers, with a sample input. A NUL divides a pattern from its text. */
public enum FuzzTarget {
  JSON("{\"a\": [1.5e3, true, null, '\\u00e9'], /* c */ 'b': {},}"),
  CSV("find,replace,note\r\n\"a \"\"b\"\"\",c,d\ne;f\tg,h,\n"),
  INI(
      "MinAlertLevel = warning ; c\n[formats]\na = md\n[**/*.{md,[!a]}]\nBasedOnStyles = Vale\nTokenIgnores = (a,b), \\\n c\nVale.Terms = \"NO\"\n"),
  REGEX("0(?<n>a|[^b-d\\w]){1,3}?\\k<n>(?=\\p{L})$\0aab"),
  MATCH_SYNTAX("^[<n>(a|b && .+)]{1,2} !c? /d/ ~word~$\0a b d word"),
  TEXT("a b c é, \"http://x.y/c\".\n\nA b"),
  MARKDOWN("---\ntitle: c\n---\n# c\n\n> - *a* [b](#c) `c` <i>c</i> {{ c }}\n\n|c|\n|-|\n!!! c"),
  MDX("import A from 'a'\n\n<A b={c}>\n  *a* b {c}\n</A>\n\n:::note[c]\nc\n:::"),
  RST("c é\n===\n\n*a* b `c <d>`_ ``c``::\n\n  c\n\n.. note:: c\n\n+---+\n| c |\n+---+\n"),
  ASCIIDOC("= c\n:a: c\n\n* *a* b link:d[c] <<c,c>>\n\n[cols=a]\n|===\n|c\n|===\nc:: é"),
  HTML("<p lang=en>a <b>b</b> &eacute;<img alt='c'><a href=#c>c</a><!-- c --><table>c"),
  XML(" b=\"c &amp; &#233;\" d:e='f'"),
  DOCX(
      "</w:t></w:r><w:ins w:id=\"1\"><w:r><w:rPr><w:b/></w:rPr><w:t>b c</w:t></w:r></w:ins><w:r><w:t>"),
  ODT("<text:span text:style-name=\"s\">b</text:span><text:s text:c=\"2\"/>c"),
  PPTX("</a:t></a:r><a:br/><a:r><a:rPr lang=\"en\"/><a:t>b c"),
  EPUB("<i>b</i> c &#233;<![CDATA[c]]><img alt=\"c\"/>"),
  /** The bytes of a whole archive. */
  ZIP(""),
  GIT_IGNORE("*.md\n!/a/**/[[:alpha:]b-d]?\\ \nb/\n"),
  GIT_CONFIG("[core]\n\tignoreCase = \"true\" ; c\n[includeIf \"gitdir/i:./a/\"]\npath = b\\\n"),
  GIT_INDEX("DIRC\0\0\0\4\0\0\0\1" + "\0".repeat(63) + "a.md\0");

  private final String sample;

  FuzzTarget(String sample) {
    this.sample = sample;
  }

  /** The name on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The input that fuzzing starts from. */
  public byte[] sample() throws IOException {
    return this == ZIP
        ? FuzzedDocuments.archive(DocumentFormat.DOCX, "b c")
        : sample.getBytes(UTF_8);
  }

  /** Reads one input. Anything but a result or a fault with a message is thrown. */
  public void read(byte[] data) throws IOException {
    try {
      readUnguarded(data);
    } catch (RewordFault | PatternFault | RegexSyntaxException | RegexLimitException refused) {
      if (refused.getMessage() == null || refused.getMessage().isBlank()) {
        throw new IllegalStateException("a fault has no message", refused);
      }
    }
  }

  private void readUnguarded(byte[] data) throws IOException {
    String input = new String(data, UTF_8);
    String pattern = input.substring(0, Math.max(0, input.indexOf(0)));
    String text = input.substring(input.indexOf(0) + 1);
    switch (this) {
      case JSON -> NodeValues.of(TreeReader.readJson("fuzz", input));
      case CSV, INI ->
          new RuleSources(null, Map.of(), "", ReplacyExtensions.NONE, warning -> {})
              .addText("fuzz." + id(), input);
      case REGEX -> search(pattern, text);
      // Tags would load the tagger, which is no reader.
      case MATCH_SYNTAX ->
          new PatternSearch(MatchSyntax.STANDARD.compile(pattern.replace("#", "")))
              .find(text, DocumentReader.TEXT);
      case TEXT, MARKDOWN, MDX, RST, ASCIIDOC, HTML ->
          FuzzedDocuments.rewriteText(DocumentFormat.valueOf(name()), input);
      case XML -> XmlScanner.attributesOf("a", input);
      case DOCX, ODT, PPTX, EPUB -> {
        DocumentFormat type = DocumentFormat.valueOf(name());
        FuzzedDocuments.rewriteArchive(type, FuzzedDocuments.archive(type, input));
      }
      case ZIP -> FuzzedDocuments.rewriteArchive(DocumentFormat.DOCX, data);
      case GIT_IGNORE -> FuzzedRepository.walkWith(".gitignore", data);
      case GIT_CONFIG -> FuzzedRepository.walkWith(".git/config", data);
      case GIT_INDEX -> FuzzedRepository.walkWith(".git/index", data);
    }
  }

  /** The first character gives the flags. */
  private static void search(String flagsAndPattern, String text) {
    if (!flagsAndPattern.isEmpty()) {
      Regex.compile(
              flagsAndPattern.substring(1),
              flagsOf(flagsAndPattern.charAt(0)),
              JvmPlatform.INSTANCE)
          .find(text, 0, Regex.Acceptor.ANY, new StepBudget(10_000));
    }
  }

  private static Set<RegexFlag> flagsOf(int bits) {
    List<RegexFlag> flags =
        List.of(
            RegexFlag.IGNORE_CASE,
            RegexFlag.UNICODE,
            RegexFlag.PROSE,
            RegexFlag.GO_EXTRAS,
            RegexFlag.PYTHON);
    return IntStream.range(0, flags.size())
        .filter(bit -> (bits >> bit & 1) == 1)
        .mapToObj(flags::get)
        .collect(Collectors.toSet());
  }
}
