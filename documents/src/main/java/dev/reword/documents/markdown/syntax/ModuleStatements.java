package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Characters;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.commonmark.parser.PostProcessor;

/**
 * The {@code import} and {@code export} statements of MDX. The parser offers extensions no line
 * that starts with a letter, so these are found among its paragraphs afterwards.
 */
record ModuleStatements(MarkdownSource source, FoundSyntax found) implements PostProcessor {
  private static final LazyPattern STATEMENT =
      new LazyPattern(
          """
          import \\s*+ (?: type\\s++ )? (?: ["'{*] | [\\w$]++ \\s*+ (?: ,\\s*+[{*] | (?:from\\s*+)? $ | from\\s*+["'] ) )
          | export \\s*+ (?: [{*]
            | (?: const|let|var|type ) \\s++ (?: [{\\[] | [\\w$]++ \\s*+ [=:;] )
            | (?: default\\s++ )? (?: async\\s++ )? (?: function|class|interface ) \\b [\\s*\\w$.]*+ [({<]
            | default \\s*+ (?: [({\\[<] | (?: async\\s++ )? [\\w$.]*+ \\s*+ (?: [;(] | => | $ ) ) )
          """,
          Pattern.COMMENTS);

  @Override
  public Node process(Node document) {
    int end = 0;
    for (Node block = document.getFirstChild(); block != null; block = block.getNext()) {
      int start =
          block.getSourceSpans().isEmpty() ? -1 : block.getSourceSpans().get(0).getInputIndex();
      boolean mayBeOne =
          start >= end && (source.has("import", start) || source.has("export", start));
      if (mayBeOne
          && !Characters.isLetterOrDigit(source.at(start + "import".length()))
          && source.endOf(STATEMENT, start) >= 0) {
        end = ScriptSyntax.endOfStatements(source, start);
        found.protect(start, end);
      }
    }
    return document;
  }
}
