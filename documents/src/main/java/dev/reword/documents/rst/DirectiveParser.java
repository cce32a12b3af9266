package dev.reword.documents.rst;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Divides a directive into its arguments, options and content, and reads what is prose. */
final class DirectiveParser {

  private final String source;
  private final BodyParser bodies;
  private final BodyListener listener;
  private final BodyContext context;

  DirectiveParser(String source, BodyParser bodies, BodyListener listener, BodyContext context) {
    this.source = source;
    this.bodies = bodies;
    this.listener = listener;
    this.context = context;
  }

  /** Reads all that follows the two colons after a name in lower case. */
  void parse(String name, Body all) {
    listener.directive(name, all, context);
    Body block = all.isBlank(0) ? all.slice(1, all.size()) : all;
    int headEnd = block.blankFrom(0);
    int optionsStart = 0;
    while (optionsStart < headEnd && !isOption(block, optionsStart)) {
      optionsStart++;
    }
    Body arguments = block.slice(0, optionsStart);
    Body content = block.slice(headEnd, block.size());
    DirectiveContent kind = DirectiveContent.of(name);
    if (kind == DirectiveContent.VERSION_NOTE) {
      versionText(block.slice(0, headEnd));
    } else {
      options(block.slice(optionsStart, headEnd), arguments);
    }
    switch (kind) {
      case BLOCKS -> blocks(arguments, content, optionsStart == headEnd ? block : null, context);
      case UNKNOWN -> blocks(arguments, content, null, context.proseOnlyIf(false));
      case BLOCKS_AFTER_ARGUMENTS, VERSION_NOTE -> {
        // After two colons the author has meant code, although Sphinx makes a quote of it here.
        boolean startsWithCode =
            kind == DirectiveContent.VERSION_NOTE
                && headEnd > 0
                && BodyParser.announcesLiteral(source, block.line(headEnd - 1));
        int codeEnd = startsWithCode ? content.indentedEnd(0) : 0;
        bodies.report(
            TextElement.Kind.LINE,
            arguments.lines(0, arguments.size()),
            context.proseOnlyIf(false));
        bodies.parseNested(content.slice(codeEnd, content.size()), context);
      }
      case CARD -> card(content);
      case GLOSSARY -> glossary(optionsStart == headEnd ? block : content);
      case RAW -> raw(arguments, content);
      case CODE -> {}
    }
  }

  private boolean isOption(Body block, int at) {
    return block.isFlush(at) && LineMarker.isField(source, block.line(at));
  }

  /** Reads content that options may interrupt; {@code whole} is all of it if none do. */
  private void blocks(Body before, Body after, @Nullable Body whole, BodyContext within) {
    if (whole != null) {
      bodies.parseNested(whole, within);
    } else {
      bodies.parseNested(before, within);
      bodies.parseNested(after, within);
    }
  }

  private void options(Body options, Body arguments) {
    for (int at = 0; at < options.size(); ) {
      int end = options.indentedEnd(at + 1);
      SourceLine line = options.line(at);
      int nameEnd = LineMarker.of(source, line).end();
      List<SourceLine> value = linesFrom(line.after(source, nameEnd), options.slice(at, end));
      switch (Text.lower(source.substring(line.start(), nameEnd))) {
        case ":alt:", ":img-alt:", ":link-alt:" ->
            bodies.report(TextElement.Kind.ALT_TEXT, value, context);
        case ":name:" ->
            listener.target(ReferenceNames.normalised(joined(value)), "", line.start());
        case ":target:", ":link:" -> listener.target("", joined(value), line.start());
        // An include that is cut at a title depends on that title as a link does.
        case ":start-after:", ":end-before:" -> {
          String file = arguments.isBlank(0) ? "" : arguments.line(0).of(source);
          listener.target("", file + "#" + joined(value), line.start());
        }
        default -> {}
      }
      at = end;
    }
  }

  private String joined(List<SourceLine> lines) {
    return String.join(" ", lines.stream().map(line -> line.of(source)).toList());
  }

  /** Sphinx reads all that follows the version, up to a blank line, as one line of text. */
  private void versionText(Body arguments) {
    if (arguments.size() > 0) {
      SourceLine first = arguments.line(0);
      int versionEnd = Text.skip(source, first.start(), first.end(), c -> !Characters.isSpace(c));
      List<SourceLine> lines = linesFrom(first.after(source, versionEnd), arguments);
      int options = 0;
      while (options < lines.size() && !LineMarker.isField(source, lines.get(options))) {
        options++;
      }
      bodies.report(TextElement.Kind.LINE, lines.subList(0, options), context);
    }
  }

  /** The lines of a part that has no blank line, with {@code head} in the place of the first. */
  private static List<SourceLine> linesFrom(SourceLine head, Body part) {
    List<SourceLine> lines = new ArrayList<>(part.lines(1, part.size()));
    if (!head.isBlank()) {
      lines.add(0, head);
    }
    return lines;
  }

  private void card(Body content) {
    int start = 0;
    for (int at = 0; at < content.size(); at++) {
      SourceLine line = content.line(at);
      boolean divides =
          source.startsWith("^^^", line.start()) || source.startsWith("+++", line.start());
      if (divides && content.isFlush(at) && LineMarker.isAdornment(source, line)) {
        bodies.parseNested(content.slice(start, at), context);
        start = at + 1;
      }
    }
    bodies.parseNested(content.slice(start, content.size()), context);
  }

  /** Each line at the margin is a term or a comment, and several terms can share a definition. */
  private void glossary(Body content) {
    for (int at = content.skipBlank(0); at < content.size(); ) {
      int end = content.indentedEnd(at + 1);
      if (content.isIndented(at)) {
        bodies.parseElement("dd", content.part(at, end), context);
      } else if (source.startsWith(".. ", content.line(at).start())) {
        bodies.parseNested(content.slice(at, end), context);
      } else {
        bodies.report(TextElement.Kind.GLOSSARY_TERM, List.of(content.line(at)), context);
        bodies.parseElement("dd", content.part(at + 1, end), context);
      }
      at = end;
    }
  }

  private void raw(Body arguments, Body content) {
    if (arguments.size() > 0
        && content.size() > 0
        && arguments.line(0).of(source).contains("html")) {
      listener.rawHtml(new Span(content.line(0).start(), content.line(content.size() - 1).end()));
    }
  }
}
