package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Heading;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/** Parses one source as CommonMark, with all that sites add to it. For one thread. */
public final class SiteParser {
  /**
   * Deeper markup is read as text. That also bounds the recursion in the parser and its callers.
   */
  private static final int MAX_NESTING = 100;

  private static final List<Extension> EXTENSIONS =
      List.of(
          TablesExtension.create(), StrikethroughExtension.create(), FootnotesExtension.create());

  private static final List<InlineConstruct> IN_EVERY_DIALECT =
      List.of(
          new ComponentTag(),
          new DollarMath(),
          new RawTex(),
          MarkedName.EMOJI,
          MarkedName.ICON,
          MarkedName.TEXT_DIRECTIVE,
          MarkedName.KEYS,
          MarkedName.TAG,
          MarkedName.CITATION,
          MarkedName.BLOCK_ID);

  private static final List<BlockConstruct> BLOCKS =
      List.of(
          new FencedDirective(),
          new IndentedFence(),
          new Admonition(),
          new ContainerFence(),
          new DefinitionItem(),
          new SnippetInclude(),
          new MetadataBlock(),
          new AlignedTable(),
          new LooseDefinition(),
          MarkupLine.CODE_IMPORT,
          MarkupLine.TARGET,
          MarkupLine.FIELD,
          MarkupLine.TYPE_FIELD,
          MarkupLine.ABBREVIATION,
          MarkupLine.COMMAND);

  private static final Dialect MARKDOWN =
      new Dialect(
          List.of(
              SiteComment.MDX,
              SiteComment.OBSIDIAN,
              SiteComment.JINJA,
              new TemplateTag(),
              new AttributeList()),
          List.of(new PercentComment(), new MarkdownElement()));

  private static final Dialect MDX =
      new Dialect(
          List.of(SiteComment.MDX, SiteComment.HTML, new MdxExpression()),
          List.of(new MdxIndentation()));

  private static final InlineConstructs IN_UNPARSED_TEXT =
      new InlineConstructs(
          List.of(
              SiteComment.MDX,
              new TemplateTag(),
              new AttributeList(),
              new ComponentTag(),
              new DollarMath(),
              new RawTex(),
              MarkedName.EMOJI,
              MarkedName.ICON,
              MarkedName.KEYS,
              new MarkdownInHtml()));

  /** The constructs of one type of document, in the order in which they are tried. */
  private static final class Dialect {
    final InlineConstructs inline;
    final List<BlockConstruct> blocks = new ArrayList<>(BLOCKS);

    Dialect(List<InlineConstruct> ownInline, List<BlockConstruct> ownBlocks) {
      List<InlineConstruct> all = new ArrayList<>(ownInline);
      all.addAll(IN_EVERY_DIALECT);
      inline = new InlineConstructs(all);
      all.removeIf(construct -> !construct.mayBeBlock());
      blocks.add(new StandaloneMarkup(new InlineConstructs(all)));
      blocks.addAll(ownBlocks);
    }
  }

  private final MarkdownSource source;
  private final Dialect dialect;
  private final FoundSyntax found = new FoundSyntax();

  public SiteParser(String text, boolean isMdx) {
    source = new MarkdownSource(text, isMdx);
    dialect = isMdx ? MDX : MARKDOWN;
  }

  /** The tree of what follows the front matter, with the source spans of all nodes. */
  public Node parse(int bodyStart) {
    Parser.Builder parser =
        Parser.builder()
            .extensions(EXTENSIONS)
            .customBlockParserFactory(this::startBlock)
            .customInlineContentParserFactory(
                new InlineConstructParser(dialect.inline, source, found))
            .customDelimiterProcessor(new Highlight.Processor())
            .linkProcessor(new BracketedName(source, found))
            .linkProcessor(new LooseLink(source, found))
            .linkProcessor(new PlainLink())
            .postProcessor(new ModuleStatements(source, found))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxOpenBlockParsers(MAX_NESTING)
            .maxInlineNesting(MAX_NESTING);
    if (source.isMdx) {
      parser.enabledBlockTypes(
          new LinkedHashSet<>(
              List.of(BlockQuote.class, Heading.class, ThematicBreak.class, ListBlock.class)));
    }
    try {
      return parser.build().parseReader(new ParserInput(source.text, bodyStart));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Protects the syntax in a stretch that has not been parsed as Markdown, such as HTML. */
  public void protectSyntaxIn(Span stretch) {
    found.markup().add(stretch);
    int at = stretch.start();
    while (at < stretch.end()) {
      SiteMarkup markup =
          found.endOfSkipped(at) < 0 ? IN_UNPARSED_TEXT.recognise(source, at) : null;
      if (markup != null) {
        found.add(markup, markup.start());
      } else if (source.at(at) == '[') {
        noteLabel(at);
      }
      at = markup == null ? at + 1 : markup.end();
    }
  }

  private void noteLabel(int bracket) {
    int closer = source.find("]", bracket);
    Span label = new Span(bracket + 1, closer);
    if (source.has("]:", closer) && source.opensLine(bracket) && closer < source.lineEnd(bracket)) {
      found.protect(bracket, source.lineEnd(bracket));
      found.unparsedDefinitions().add(label);
    } else if (!source.has("](", closer)) {
      found.undefinedLabels().add(label);
    }
  }

  public FoundSyntax found() {
    return found;
  }

  private @Nullable BlockStart startBlock(ParserState state, MatchedBlockParser matched) {
    OpeningLine line = new OpeningLine(source, found, state, matched);
    char first = state.getLine().getContent().charAt(state.getNextNonSpaceIndex());
    boolean isIndented = state.getIndent() >= OpeningLine.CODE_INDENT;
    for (BlockConstruct construct : dialect.blocks) {
      String triggers = construct.triggers();
      if ((triggers.isEmpty() || triggers.indexOf(first) >= 0)
          && (!isIndented
              || (line.followsParagraph()
                  ? construct.mayBeIndentedInParagraph()
                  : construct.mayBeIndented()))) {
        BlockStart start = construct.start(line);
        if (start != null) {
          return start;
        }
      }
    }
    return BlockStart.none();
  }
}
