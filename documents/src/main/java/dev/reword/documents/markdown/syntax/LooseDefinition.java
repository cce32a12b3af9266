package dev.reword.documents.markdown.syntax;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.DefinitionMap;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * A link definition that is none to CommonMark: it is indented, stands right below a paragraph, or
 * has template tags in its target.
 */
final class LooseDefinition implements BlockConstruct {
  private static final LazyPattern DEFINITION =
      new LazyPattern(
          """
          \\[ (?<label>[^\\[\\]^][^\\[\\]]*+) ]: [\\ \\t]*+
          (?: (?<template>[^\\s{]*+\\{[{%].*+) | (?<target>\\S++) (?:[\\ \\t]++["'(].*["')])? [\\ \\t]*+ )
          """,
          Pattern.COMMENTS);

  @Override
  public String triggers() {
    return "[";
  }

  @Override
  public boolean mayBeIndented() {
    return true;
  }

  @Override
  public @Nullable BlockStart start(OpeningLine line) {
    Matcher matcher = line.matching(DEFINITION);
    if (matcher == null) {
      return null;
    }
    String template = matcher.group("template");
    boolean followsText = line.followsParagraph() && !line.matched().getParagraphLines().isEmpty();
    if (template == null
        && !followsText
        && line.indent() < OpeningLine.CODE_INDENT
        && (!line.followsParagraph()
            || line.matched().getMatchedBlockParser().getBlock() instanceof Paragraph)) {
      return null;
    }
    LinkReferenceDefinition definition =
        new LinkReferenceDefinition(
            matcher.group("label"), template != null ? template : matcher.group("target"), null);
    return line.opening(new DefinitionParser(definition));
  }

  private static final class DefinitionParser extends AbstractBlockParser {
    private final LinkReferenceDefinition definition;

    DefinitionParser(LinkReferenceDefinition definition) {
      this.definition = definition;
    }

    @Override
    public LinkReferenceDefinition getBlock() {
      return definition;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
      return BlockContinue.none();
    }

    @Override
    public List<DefinitionMap<?>> getDefinitions() {
      DefinitionMap<LinkReferenceDefinition> definitions =
          new DefinitionMap<>(LinkReferenceDefinition.class);
      definitions.putIfAbsent(definition.getLabel(), definition);
      return List.of(definitions);
    }
  }
}
