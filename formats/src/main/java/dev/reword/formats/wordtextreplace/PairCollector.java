package dev.reword.formats.wordtextreplace;

import dev.reword.core.rule.RuleFault;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.RulesElsewhere;
import dev.reword.formats.reading.UrlPatterns;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Visits the groups that are on at the page address, and sorts their pairs by level. */
final class PairCollector {
  /** Includes can chain groups deeper than a file nests them, and reach one group many times. */
  private static final int MAX_DEPTH = 400;

  private static final int MAX_MEMBERS_VISITED = 2_000_000;

  /** A pair, or else a group. */
  private record Member(Node.Entry entry, @Nullable PairGroup group) {}

  private final PairGroup root;
  private final Map<Long, List<Node.Entry>> levels = new TreeMap<>();
  private final Map<String, Map<String, PairGroup>> groupsByFile = new HashMap<>();
  private final Set<String> visiting = new HashSet<>();
  private final GroupsElsewhere elsewhere = new GroupsElsewhere();
  private int membersVisited;
  private boolean wantsSimplified = true;

  PairCollector(PairGroup root) {
    this.root = root;
  }

  void collect(long rootLevel) {
    visit(root, rootLevel);
  }

  /** The pairs of each level, the lowest first. */
  Collection<List<Node.Entry>> levels() {
    return levels.values();
  }

  /** What the last visited {@code __config} says of Chinese; true if none does. */
  boolean wantsSimplified() {
    return wantsSimplified;
  }

  boolean hasGroupThatIsOff() {
    return !elsewhere.isEmpty();
  }

  /** The pairs of the groups that are off. */
  List<RulesElsewhere> rulesElsewhere(String format) {
    return elsewhere.isEmpty()
        ? List.of()
        : elsewhere.count(format, groupsOf(root.context()).keySet());
  }

  private void visit(PairGroup group, long inheritedLevel) {
    Fields markers = Fields.of(group.mapping());
    if (!markers.optional("__urls", urls -> isOn(urls, group.context()), true)) {
      elsewhere.noteOff(group);
      return;
    }
    elsewhere.noteOn(group);
    long level =
        group.mapping().get("__level") instanceof Node.Scalar s && s.isInteger()
            ? s.integer()
            : inheritedLevel;
    if (group.mapping().get("__config") instanceof Node.Mapping config) {
      wantsSimplified =
          Fields.lenient(config).optional("simple_chinese", Node::flag, wantsSimplified);
    }
    visiting.add(group.identity());
    Collection<Member> members = membersWithIncludes(group);
    checkLimits(group, members.size());
    for (Member member : members) {
      if (member.group != null) {
        visitMember(member, member.group, level);
      } else if (PairGroup.isPair(member.entry)) {
        levels.computeIfAbsent(level, key -> new ArrayList<>()).add(member.entry);
      }
    }
    visiting.remove(group.identity());
  }

  private void visitMember(Member member, PairGroup group, long level) {
    if (visiting.contains(group.identity())) {
      root.context()
          .warn(
              member.entry.place(),
              "skipped \"" + member.entry.key() + "\": the includes form a cycle");
    } else {
      visit(group, level);
    }
  }

  private Collection<Member> membersWithIncludes(PairGroup group) {
    Map<String, Member> members = new LinkedHashMap<>();
    for (Node.Entry entry : group.members().values()) {
      PairGroup inner =
          entry.value() instanceof Node.Mapping m ? new PairGroup(m, group.context()) : null;
      members.put(entry.key(), new Member(entry, inner));
    }
    Node.Mapping none = new Node.Mapping(List.of(), group.mapping().place());
    Node.Mapping includes = Fields.of(group.mapping()).optional("__include", Node::mapping, none);
    for (Node.Entry include : PairGroup.inScriptOrder(PairGroup.byName(includes)).values()) {
      PairGroup target = resolve(include.value(), group, members.keySet());
      if (target != null) {
        members.put(include.key(), new Member(include, target));
      }
    }
    return PairGroup.inScriptOrder(members).values();
  }

  private @Nullable PairGroup resolve(Node target, PairGroup includer, Set<String> memberNames) {
    try {
      PairGroup named = groupsOf(root.context()).get(target.text());
      if (named != null) {
        return memberNames.contains(target.text()) ? null : named;
      }
      named = groupsOf(includer.context()).get(target.text());
      return named != null ? named : includer.context().open(target, PairCollector::rootOf);
    } catch (RuleFault fault) {
      RuleFault.Problem problem = fault.problems().get(0);
      includer.context().warn(problem.place(), "skipped an include: " + problem.description());
      return null;
    }
  }

  private Map<String, PairGroup> groupsOf(ReadingContext context) {
    return groupsByFile.computeIfAbsent(
        context.file().identity(), file -> rootOf(context).descendants());
  }

  private static PairGroup rootOf(ReadingContext context) {
    return new PairGroup(context.file().tree().mapping(), context);
  }

  private static boolean isOn(Node urls, ReadingContext context) {
    return UrlPatterns.anyOf(urls.list(), context.platform()).admits(context.url());
  }

  private void checkLimits(PairGroup group, int members) {
    membersVisited += members + 1;
    if (visiting.size() > MAX_DEPTH) {
      throw group.mapping().fault("included groups nest deeper than the limit of " + MAX_DEPTH);
    }
    if (membersVisited > MAX_MEMBERS_VISITED) {
      throw group
          .mapping()
          .fault("includes stand for more than the limit of " + MAX_MEMBERS_VISITED + " members");
    }
  }
}
