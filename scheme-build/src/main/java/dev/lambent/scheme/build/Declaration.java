package dev.lambent.scheme.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/** One {@code Builtin} method, read as a Scheme signature. */
final class Declaration {
  final ExecutableElement method;

  /** The Java arguments that come before the Scheme ones. */
  final List<String> implicit = new ArrayList<>();

  final List<? extends VariableElement> parameters;
  final int min;

  /** The most arguments it takes, or -1 for any number. */
  final int max;

  Declaration(ExecutableElement method) {
    this.method = method;
    List<? extends VariableElement> all = method.getParameters();
    if (!all.isEmpty() && all.get(0).asType().toString().matches(".*\\.(Fiber|Meter)")) {
      implicit.add("fiber");
      if (all.size() > 1 && all.get(1).getSimpleName().contentEquals("depth")) {
        implicit.add("depth");
      }
    }
    parameters = all.subList(implicit.size(), all.size());
    max = method.isVarArgs() ? -1 : parameters.size();
    min = fixed() - (int) parameters.stream().filter(Declaration::isOptional).count();
  }

  /** Returns the value of the annotation of {@code element} that has this simple name. */
  static Optional<String> annotation(Element element, String name) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().asElement().getSimpleName().contentEquals(name)) {
        return mirror.getElementValues().values().stream()
            .map(v -> v.getValue().toString())
            .findFirst();
      }
    }
    return Optional.empty();
  }

  static boolean isOptional(VariableElement parameter) {
    return parameter.asType().toString().startsWith("java.util.Optional");
  }

  /** Returns the number of parameters before the varargs. */
  int fixed() {
    return parameters.size() - (method.isVarArgs() ? 1 : 0);
  }

  boolean accepts(int count) {
    return count >= min && (max < 0 || count <= max);
  }

  boolean takesControl() {
    return implicit.size() == 2;
  }

  /** Returns a call as the reference shows it, such as {@code (string-copy string [start])}. */
  String usage(String name) {
    StringBuilder text = new StringBuilder("(").append(name);
    for (int i = 0; i < parameters.size(); i++) {
      String word = schemeName(parameters.get(i));
      text.append(' ').append(i >= fixed() ? word + " ..." : i >= min ? "[" + word + "]" : word);
    }
    return text.append(')').toString();
  }

  /** Returns {@code text} with the parameters that it quotes spelt as in the usage. */
  String withSchemeNames(String text) {
    for (VariableElement parameter : parameters) {
      text = text.replace("`" + parameter.getSimpleName() + "`", "`" + schemeName(parameter) + "`");
    }
    return text;
  }

  private static String schemeName(VariableElement parameter) {
    return parameter
        .getSimpleName()
        .toString()
        .replaceAll("([A-Z])", "-$1")
        .toLowerCase(Locale.ROOT);
  }
}
