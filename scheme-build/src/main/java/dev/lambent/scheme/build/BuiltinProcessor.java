package dev.lambent.scheme.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/**
 * Generates a table for each class of builtins, and lists them all for {@link LibraryIndexer}: one
 * line each, with the name, table, number, least and most arguments, usage and description.
 */
@SupportedAnnotationTypes("dev.lambent.scheme.Builtin")
public final class BuiltinProcessor extends AbstractProcessor {
  private final StringBuilder listing = new StringBuilder();

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Map<TypeElement, Map<String, List<Declaration>>> classes = new LinkedHashMap<>();
    for (TypeElement annotation : annotations) {
      for (Element method : round.getElementsAnnotatedWith(annotation)) {
        classes
            .computeIfAbsent((TypeElement) method.getEnclosingElement(), k -> new TreeMap<>())
            .computeIfAbsent(
                Declaration.annotation(method, "Builtin").orElseThrow(), k -> new ArrayList<>())
            .add(new Declaration((ExecutableElement) method));
      }
    }
    classes.forEach(this::writeTable);
    if (round.processingOver()) {
      try (Writer out =
          processingEnv
              .getFiler()
              .createResource(StandardLocation.CLASS_OUTPUT, "", LibraryIndexer.BUILTINS)
              .openWriter()) {
        out.append(listing);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return false;
  }

  private void writeTable(TypeElement owner, Map<String, List<Declaration>> builtins) {
    try (Writer out =
        processingEnv.getFiler().createSourceFile(owner + "Table", owner).openWriter()) {
      out.write(new TableWriter(owner, builtins).source());
    } catch (IOException | IllegalArgumentException e) {
      processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, e.getMessage(), owner);
    }
    String table = owner.toString().replace("dev.lambent.scheme.builtins.", "") + "Table";
    int number = 0;
    for (Map.Entry<String, List<Declaration>> builtin : builtins.entrySet()) {
      List<Declaration> all = builtin.getValue();
      int min = all.stream().mapToInt(d -> d.min).min().orElseThrow();
      int max =
          all.stream().anyMatch(d -> d.max < 0)
              ? -1
              : all.stream().mapToInt(d -> d.max).max().orElseThrow();
      List<Declaration> described = all.stream().filter(d -> !description(d).isEmpty()).toList();
      String usage =
          (described.isEmpty() ? all : described)
              .stream().map(d -> d.usage(builtin.getKey())).collect(Collectors.joining(" "));
      String text = described.stream().map(this::description).collect(Collectors.joining(" "));
      listing
          .append(
              String.join(
                  "\t", builtin.getKey(), table, "" + number++, "" + min, "" + max, usage, text))
          .append('\n');
    }
  }

  private String description(Declaration declaration) {
    String comment = processingEnv.getElementUtils().getDocComment(declaration.method);
    return comment == null
        ? ""
        : declaration.withSchemeNames(
            comment.replaceAll("\\s+", " ").replaceAll("\\{@code ([^}]*)}", "`$1`").strip());
  }
}
