package dev.lambent.scheme.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/**
 * Writes the table for one class of builtins: a subclass of {@code Primitive} that switches on the
 * builtin's number. Each argument count has a static entry, {@code entry<number>_<count>}, which
 * checks the arguments and which compiled code calls directly.
 */
final class TableWriter {
  /** The most arguments that a call passes without an array. */
  private static final int MAX_SPREAD = 5;

  private final TypeElement owner;
  private final Map<String, List<Declaration>> builtins;
  private final StringBuilder entries = new StringBuilder();

  TableWriter(TypeElement owner, Map<String, List<Declaration>> builtins) {
    this.owner = owner;
    this.builtins = builtins;
  }

  String source() {
    StringBuilder dispatch = new StringBuilder();
    for (int count = 0; count <= MAX_SPREAD + 1; count++) {
      dispatch.append(dispatcher(count));
    }
    return """
        package %1$s;

        import dev.lambent.scheme.runtime.Coercions;
        import dev.lambent.scheme.runtime.Fiber;
        import dev.lambent.scheme.runtime.Primitive;
        import dev.lambent.scheme.value.Fault;

        /** Generated from the declarations in {@link %2$s}. */
        public final class %2$sTable extends Primitive {
          public %2$sTable(Primitive.Entry entry) {
            super(entry);
          }
        %3$s%4$s}
        """
        .formatted(owner.getEnclosingElement(), owner.getSimpleName(), dispatch, entries);
  }

  /** Returns the override for {@code count} arguments, where one too many means an array. */
  private String dispatcher(int count) {
    boolean array = count > MAX_SPREAD;
    StringBuilder formals = new StringBuilder(array ? ", Object[] all" : "");
    StringBuilder actuals = new StringBuilder(array ? ", all" : "");
    for (int i = 0; i < count && !array; i++) {
      formals.append(", Object a").append(i);
      actuals.append(", a").append(i);
    }
    StringBuilder cases = new StringBuilder();
    int number = 0;
    for (Map.Entry<String, List<Declaration>> builtin : builtins.entrySet()) {
      Optional<Declaration> chosen =
          builtin.getValue().stream()
              .filter(d -> array ? d.max < 0 || d.max >= count : d.accepts(count))
              .min(Comparator.comparing(d -> d.max < 0));
      if (chosen.isPresent()) {
        Declaration declaration = chosen.get();
        String entry = "entry" + number + "_" + (array ? "n" : count);
        boolean control = declaration.takesControl();
        writeEntry(
            builtin.getKey(),
            declaration,
            entry + (control ? "(Fiber fiber, int depth" : "(Fiber fiber") + formals + ")",
            array ? -1 : count);
        cases.append(
            "      case %d: return %s(fiber%s%s);\n"
                .formatted(number, entry, control ? ", depth" : "", actuals));
      }
      number++;
    }
    // A short call must never reach callMany, whose entries expect a long one.
    if (array && cases.isEmpty()) {
      return "";
    }
    return """

          @Override
          %s(Fiber fiber, int depth%s) {
            switch (number) {
        %s      default: throw wrongCount(%s);
            }
          }
        """
        .formatted(
            array ? "protected Object callMany" : "public Object call" + count,
            formals,
            cases,
            array ? "all.length" : count);
  }

  /** Writes an entry for {@code count} arguments, or for an array of them if that is -1. */
  private void writeEntry(String name, Declaration declaration, String header, int count) {
    IntFunction<String> argument = i -> count < 0 ? "all[" + i + "]" : "a" + i;
    List<String> actuals = new ArrayList<>(declaration.implicit);
    StringBuilder before = new StringBuilder();
    if (count < 0 && (declaration.max >= 0 || declaration.min > MAX_SPREAD + 1)) {
      int most = declaration.max < 0 ? Integer.MAX_VALUE : declaration.max;
      before.append(
          "if (all.length < %d || all.length > %d) throw Fault.arity(%1$d, %3$d, all.length);\n      "
              .formatted(declaration.min, most, declaration.max));
    }
    for (int i = 0; i < declaration.fixed(); i++) {
      VariableElement parameter = declaration.parameters.get(i);
      TypeMirror type = parameter.asType();
      String position = Integer.toString(i + 1);
      if (!Declaration.isOptional(parameter)) {
        actuals.add(coercion(type, argument.apply(i), position));
        continue;
      }
      List<? extends TypeMirror> inner = ((DeclaredType) type).getTypeArguments();
      String optional = inner.isEmpty() ? "java.util.OptionalInt" : "java.util.Optional";
      String value =
          inner.isEmpty()
              ? "Coercions.toInt(" + argument.apply(i) + ", " + position + ")"
              : coercion(inner.get(0), argument.apply(i), position);
      String present = optional + ".of(" + value + ")";
      String absent = optional + ".empty()";
      actuals.add(
          count < 0
              ? "all.length > " + i + " ? " + present + " : " + absent
              : i < count ? present : absent);
    }
    if (declaration.max < 0) {
      int first = declaration.fixed();
      TypeMirror element =
          ((ArrayType) declaration.parameters.get(first).asType()).getComponentType();
      if (count < 0) {
        before.append(
            "%s[] rest = %s;\n      "
                .formatted(element, newArray(element, "Math.max(0, all.length - " + first + ")")));
        before.append(
            "for (int i = %d; i < all.length; i++) rest[i - %1$d] = %s;\n      "
                .formatted(first, coercion(element, "all[i]", "i + 1")));
        actuals.add("rest");
      } else {
        StringJoiner rest = new StringJoiner(", ", "new " + element + "[] {", "}");
        for (int i = first; i < count; i++) {
          rest.add(coercion(element, "a" + i, Integer.toString(i + 1)));
        }
        actuals.add(rest.toString());
      }
    }
    String call =
        owner.getSimpleName()
            + "."
            + declaration.method.getSimpleName()
            + "("
            + String.join(", ", actuals)
            + ")";
    String result = declaration.method.getReturnType().toString();
    String statement =
        switch (result) {
          case "void" -> call + ";\n      return dev.lambent.scheme.value.Special.UNSPECIFIED;";
          case "java.lang.String" ->
              "return dev.lambent.scheme.value.SchemeString.of(" + call + ");";
          default -> "return " + call + ";";
        };
    String returned =
        result.equals("int") ? "long" : result.matches("long|double|boolean") ? result : "Object";
    entries.append(
        """

          public static %s %s {
            try {
              %s%s
            } catch (Fault fault) {
              throw fault.in("%s");
            }
          }
        """
            .formatted(returned, header, before, statement, name));
  }

  private static String newArray(TypeMirror element, String length) {
    return "new "
        + (element + "[]").replaceFirst("\\[]", Matcher.quoteReplacement("[" + length + "]"));
  }

  private static String coercion(TypeMirror type, String value, String position) {
    String method =
        switch (type.toString()) {
          case "java.lang.Object" -> "";
          case "int" -> "toInt";
          case "long", "java.lang.Long" -> "toLong";
          case "double", "java.lang.Double" -> "toDouble";
          case "boolean", "java.lang.Boolean" -> "toBoolean";
          case "byte[]" -> "toBytevector";
          case "java.lang.String" -> "toText";
          case "dev.lambent.scheme.data.Symbol" -> "toSymbol";
          default -> null;
        };
    if (method != null) {
      return method.isEmpty() ? value : "Coercions." + method + "(" + value + ", " + position + ")";
    }
    Optional<String> noun =
        type instanceof DeclaredType declared
            ? Declaration.annotation(declared.asElement(), "Noun")
            : Optional.empty();
    if (noun.isEmpty()) {
      throw new IllegalArgumentException("a builtin cannot take a " + type + ": it has no @Noun");
    }
    return "(%1$s) (%2$s instanceof %1$s ? %2$s : Coercions.reject(\"%3$s\", %4$s, %2$s))"
        .formatted(type, value, noun.get(), position);
  }
}
