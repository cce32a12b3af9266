package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Characters;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.PostProcessor;

/**
 * The {@code import} and {@code export} statements of MDX. The parser offers extensions no line
 * that starts with a letter, so these are found among its paragraphs afterwards.
 */
record ModuleStatements(MarkdownSource source, FoundSyntax found) implements PostProcessor {
  private static final String SHARED_ENDING = "port";
  private static final LazyPattern STATEMENT =
      new LazyPattern(
          """
          import \\s*+ (?: type\\s++ )? (?: ["'{*] | /\\* | [\\w$]++ \\s*+ (?: ,\\s*+[{*] | (?:from\\s*+)? $ | /[/*] | from\\s*+["'] ) )
          | export \\s*+ (?: [{*]
            | (?: const|let|var ) (?: \\s++ [\\w$]++ (?: \\s*+ , \\s*+ [\\w$]++ )*+ )? \\s*+ (?: [=;] | $ )
            | (?: const|let|var|type ) \\s++ (?: [{\\[] | [\\w$]++ \\s*+ [=:;] )
            | (?: default\\s++ )? (?: (?:async|abstract)\\s++ )? (?: function|class|interface|enum ) \\b [\\s*\\w$.]*+ [({<]
            | default \\s*+ (?: [({\\[<] | (?: (?:async|new)\\s++ )? [\\w$.]*+ \\s*+ (?: [;(+|&] | => | $ ) ) )
          """,
          Pattern.COMMENTS | Pattern.UNICODE_CHARACTER_CLASS);

  @Override
  public Node process(Node document) {
    int end = 0;
    Node block = document.getFirstChild();
    for (int start = nextStatement(0);
        start < source.text.length();
        start = nextStatement(Math.max(end, start + 1))) {
      while (block != null && startOf(block) < start) {
        block = block.getNext();
      }
      if (block != null && startOf(block) == start) {
        end = ScriptSyntax.endOfStatements(source, start);
        found.protect(start, end);
      }
    }
    return document;
  }

  /** The next line that starts as a statement does, or the length of the text. */
  private int nextStatement(int from) {
    for (int at = source.find(SHARED_ENDING, from + 2);
        at < source.text.length();
        at = source.find(SHARED_ENDING, at + 1)) {
      int start = at - 2;
      boolean startsLine = start == 0 || Characters.isLineBreak(source.before(start));
      if (startsLine
          && !Characters.isLetterOrDigit(source.at(at + SHARED_ENDING.length()))
          && source.endOf(STATEMENT, start) >= 0) {
        return start;
      }
    }
    return source.text.length();
  }

  private static int startOf(Node block) {
    List<SourceSpan> lines = block.getSourceSpans();
    return lines.isEmpty() ? -1 : lines.get(0).getInputIndex();
  }
}
