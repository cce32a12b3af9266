package dev.reword.distribution;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.reword.cli.commands.RewordCommand;
import dev.reword.cli.console.Console;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What the product offers to programs, as lines of the form {@code OWNER: OFFER}. */
final class Signature {

  private Signature() {}

  static SortedSet<String> ofProduct() {
    SortedSet<String> lines = new TreeSet<>();
    Product.supportedTypes().forEach(type -> addType(type, lines));
    PrintWriter unused = new PrintWriter(Writer.nullWriter());
    CommandSpec top =
        RewordCommand.model(Console.ofWriters(System.in, unused, unused, Path.of("")));
    addOptions(top, lines);
    top.subcommands().values().forEach(command -> addOptions(command.getCommandSpec(), lines));
    return lines;
  }

  /** What a program written against {@code earlier} can no longer count on. */
  static List<String> breaks(Collection<String> earlier, Collection<String> now) {
    Set<String> owners = earlier.stream().map(Signature::ownerOf).collect(toSet());
    return Stream.concat(
            earlier.stream().filter(line -> !now.contains(line)).map(line -> "removed " + line),
            now.stream()
                .filter(line -> line.contains(": must implement "))
                .filter(line -> owners.contains(ownerOf(line)) && !earlier.contains(line))
                .map(line -> "added " + line))
        .toList();
  }

  private static String ownerOf(String line) {
    return line.substring(0, line.indexOf(": "));
  }

  private static void addType(Class<?> type, Set<String> lines) {
    List<String> offers = new ArrayList<>();
    offers.add(type.isInterface() ? "interface" : "class");
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
      offers.add("can be extended");
    }
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> offers.add("is " + parent.getTypeName()));
    for (Field field : type.getFields()) {
      offers.add(modifiers(field) + field.getGenericType().getTypeName() + " " + field.getName());
    }
    for (Constructor<?> constructor : type.getConstructors()) {
      offers.add("new" + parameters(constructor.getGenericParameterTypes()));
    }
    for (Method method : type.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers()) && !method.isSynthetic()) {
        String call = method.getName() + parameters(method.getGenericParameterTypes());
        offers.add(modifiers(method) + method.getGenericReturnType().getTypeName() + " " + call);
        if (Modifier.isAbstract(method.getModifiers())) {
          offers.add("must implement " + call);
        }
      }
    }
    offers.forEach(
        offer -> lines.add(type.getName() + ": " + offer.replaceAll("java\\.(lang|util)\\.", "")));
  }

  private static String modifiers(Member member) {
    return Modifier.isStatic(member.getModifiers()) ? "static " : "";
  }

  private static String parameters(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(", ", "(", ")"));
  }

  private static void addOptions(CommandSpec command, Set<String> lines) {
    for (OptionSpec option : command.options()) {
      String value = option.arity().max() == 0 ? "" : " VALUE";
      Stream.of(option.names())
          .forEach(name -> lines.add(command.qualifiedName() + ": " + name + value));
    }
  }
}
