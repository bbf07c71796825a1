package dev.lambent.scheme.expander;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.ast.Variable;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Literal;
import dev.lambent.scheme.syntax.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * {@code define-record-type} (R7RS 5.5). Beyond the report, {@code #f} leaves out the constructor
 * or the predicate, a bare constructor takes every field, and a field needs no accessor.
 */
final class RecordDefinition extends Definition {
  private static final String FIELD = "a field (name accessor [modifier])";

  /** A procedure to define: the builtin that makes it, and the fields that it is about. */
  private record Part(String maker, Identifier name, List<Integer> fields) {}

  private final Identifier typeName;
  private final List<Identifier> fields = new ArrayList<>();
  private final Map<Object, Integer> positions = new HashMap<>();
  private final List<Part> parts = new ArrayList<>();

  RecordDefinition(Form form) {
    super(form, new Variable("record-type"));
    typeName = form.identifier(form.operand(0), "the name of the type");
    for (Syntax field : form.operandsFrom(3)) {
      addField(field);
    }
    addConstructor(form.operand(1));
    if (!isFalse(form.operand(2))) {
      parts.add(
          new Part(
              "%record-predicate",
              form.identifier(form.operand(2), "the name of the predicate"), List.of()));
    }
    boolean typeNameIsFree = true;
    for (Part part : parts) {
      names.add(part.name);
      typeNameIsFree &= part.name.key() != typeName.key();
    }
    if (typeNameIsFree) {
      names.add(typeName);
    }
  }

  private void addField(Syntax field) {
    List<Syntax> words =
        field instanceof Identifier ? List.of(field) : form.list(field, FIELD, 1, 3).items;
    Identifier name = form.identifier(words.get(0), "the name of a field");
    if (positions.put(name.key(), fields.size()) != null) {
      throw form.error("the field " + name.brief() + " is declared twice", name);
    }
    for (int i = 1; i < words.size(); i++) {
      Identifier procedure = form.identifier(words.get(i), "the name of a procedure");
      parts.add(
          new Part(
              i == 1 ? "%record-accessor" : "%record-modifier", procedure, List.of(fields.size())));
    }
    fields.add(name);
  }

  private void addConstructor(Syntax constructor) {
    if (isFalse(constructor)) {
      return;
    }
    Syntax name = constructor;
    List<? extends Syntax> parameters = fields;
    if (!(constructor instanceof Identifier)) {
      ListSyntax header = form.list(constructor, "a constructor (name field ...)", 1);
      name = header.items.get(0);
      parameters = header.itemsFrom(1);
    }
    Set<Integer> taken = new LinkedHashSet<>();
    for (Syntax parameter : parameters) {
      Integer position = positions.get(form.identifier(parameter, "the name of a field").key());
      if (position == null) {
        throw form.error(parameter.brief() + " is not a field of " + typeName.brief(), parameter);
      } else if (!taken.add(position)) {
        throw form.error("the constructor takes " + parameter.brief() + " twice", parameter);
      }
    }
    parts.add(
        new Part(
            "%record-constructor",
            form.identifier(name, "the name of the constructor"), List.copyOf(taken)));
  }

  private static boolean isFalse(Syntax syntax) {
    return syntax instanceof Literal literal && Boolean.FALSE.equals(literal.value);
  }

  @Override
  List<Expr> inits(Expander expander) {
    expander.effort.nodes(fields.size());
    List<Expr> symbols = new ArrayList<>();
    symbols.add(new Expr.Constant(typeName.symbol));
    for (Identifier field : fields) {
      symbols.add(new Expr.Constant(field.symbol));
    }
    List<Expr> inits = new ArrayList<>();
    inits.add(expander.callStandard("%make-record-type", form.span, symbols.toArray(new Expr[0])));
    for (Part part : parts) {
      List<Expr> operands = new ArrayList<>(List.of(type(), new Expr.Constant(part.name.symbol)));
      for (long position : part.fields) {
        operands.add(new Expr.Constant(position));
      }
      inits.add(expander.callStandard(part.maker, form.span, operands.toArray(new Expr[0])));
    }
    if (names.size() > parts.size()) {
      inits.add(type());
    }
    return inits;
  }

  private Expr type() {
    return new Expr.LocalRef(Objects.requireNonNull(common), form.span);
  }
}
