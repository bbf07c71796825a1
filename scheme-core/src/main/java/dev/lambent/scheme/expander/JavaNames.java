package dev.lambent.scheme.expander;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.Permissions;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Literal;
import dev.lambent.scheme.syntax.Mark;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.value.SchemeString;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The names that stand for Java: {@code .method}, {@code Class/member}, and classes that need no
 * import. A name has such a meaning only while it has no other, so Scheme loses no identifier.
 * Standard builtins do the work, and check the access of whoever runs the code.
 */
final class JavaNames {
  private JavaNames() {}

  /** Returns the definitions that an {@code import-class} stands for. */
  static List<Syntax> definitions(Form form, Expander expander) {
    Environment standard = expander.host.standard();
    List<Syntax> definitions = new ArrayList<>();
    for (Syntax operand : form.operandsFrom(0)) {
      Identifier qualified = form.identifier(operand, "the name of a class");
      String name = qualified.symbol.name();
      String simple = name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
      Span at = operand.span;
      Syntax find =
          new Identifier(Symbol.of("%java-class"), at).rename(new Mark(), new Scope(standard), at);
      Syntax value =
          ListSyntax.of(List.of(find, text(form.kind.keyword, at), text(name, at)), null, at);
      Syntax variable = qualified.sibling(Symbol.of(simple), at);
      definitions.add(
          ListSyntax.of(List.of(CoreForm.DEFINE.identifier(standard), variable, value), null, at));
    }
    return definitions;
  }

  private static Syntax text(String text, Span at) {
    return new Literal(SchemeString.constant(text), at);
  }

  /**
   * Returns the code for a global name, or null to read its cell. A method or a class is shown
   * through the cell, so that a later definition of the name wins, as it would over a builtin.
   */
  static @Nullable Expr reference(Identifier name, Global global, Expander expander) {
    String text = name.symbol.name();
    int slash = text.indexOf('/');
    boolean method = text.startsWith(".") && slash < 0 && isJavaName(text, 1, text.length());
    int end = slash < 0 ? text.length() : slash;
    if (!(method || isClassName(text, end)) || isBound(name, global, expander)) {
      return null;
    } else if (slash >= 0) {
      return isJavaName(text, slash + 1, text.length())
          ? staticMember(name, text.substring(0, slash), expander)
          : null;
    }
    Permissions permissions = expander.fiber.context.permissions;
    Object value =
        method || text.indexOf('.') > 0
            ? callNow(method ? "%java-method" : "%java-find-class", name, expander)
            : permissions.findClass("java.lang." + text, null);
    if (value != null && !value.equals(false)) {
      global.cell.importFrom(Cell.holding(name.symbol, global.cell.owner, value));
    } else if (text.startsWith("java.") || text.startsWith("javax.")) {
      return expander.callStandard("%java-class", name.span, constant(""), constant(text));
    }
    return null;
  }

  private static boolean isBound(Identifier name, Global global, Expander expander) {
    return expander.scope().find(name) != null || global.cell.get() != null;
  }

  private static @Nullable Expr staticMember(Identifier name, String className, Expander expander) {
    Identifier owner = name.sibling(Symbol.of(className), name.span);
    Binding binding = expander.lookUp(owner);
    Object value = binding instanceof Global global ? global.cell.get() : null;
    Expr type;
    if (value instanceof Class
        || binding instanceof Local
        || (value == null && expander.scope().find(owner) instanceof Global)) {
      type = expander.reference(owner, binding);
    } else if (className.indexOf('.') > 0
        || Permissions.ALL.findClass("java.lang." + className, null) != null) {
      type = constant(className);
    } else {
      return null;
    }
    return new Expr.Call(
        new Expr.Constant(callNow("%java-static", name, expander)), List.of(type), name.span);
  }

  private static Expr constant(String text) {
    return new Expr.Constant(SchemeString.constant(text));
  }

  private static Object callNow(String builtin, Identifier name, Expander expander) {
    Cell cell = ((Global) expander.host.standard().lookUp(Symbol.of(builtin))).cell;
    return Objects.requireNonNull(
        Applicable.of(Objects.requireNonNull(cell.get())).call1(expander.fiber, 0, name.symbol));
  }

  /** Returns whether the text up to {@code end} is names and dots, the last name a capital one. */
  private static boolean isClassName(String text, int end) {
    int start = text.lastIndexOf('.', end) + 1;
    if (start >= end || !Character.isUpperCase(text.charAt(start))) {
      return false;
    }
    while (start > 0 && isJavaName(text, start, end)) {
      end = start - 1;
      start = text.lastIndexOf('.', end - 1) + 1;
    }
    return isJavaName(text, start, end);
  }

  private static boolean isJavaName(String text, int start, int end) {
    boolean valid = start < end && Character.isJavaIdentifierStart(text.charAt(start));
    for (int i = start + 1; valid && i < end; i++) {
      valid = Character.isJavaIdentifierPart(text.charAt(i));
    }
    return valid;
  }
}
