package dev.lambent.scheme.expander;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A definition in the standard library, which is evaluated by itself and changes no environment.
 */
public final class SharedDefinition {
  private final Expander expander;
  private final Form form;

  public SharedDefinition(ListSyntax syntax, Environment environment, Host host, Fiber fiber) {
    expander = new Expander(environment, host, fiber, syntax.span);
    form = new Form((CoreForm) expander.lookUp((Identifier) syntax.items.get(0)), syntax);
  }

  /** Returns the macro that a {@code define-syntax} defines. */
  public Macro macro() {
    try {
      return (Macro) Transformers.definedBy(expander, form);
    } finally {
      expander.effort.close();
    }
  }

  /** Returns the value of each variable that any other definition defines. */
  public Map<Symbol, Object> values() {
    Definition definition = Definition.of(form);
    List<Expr> inits;
    try {
      inits = definition.inits(expander);
    } finally {
      expander.effort.close();
    }
    List<Expr> each = definition.values(inits);
    Expr all =
        each.size() == 1
            ? each.get(0)
            : expander.callStandard("values", form.span, each.toArray(new Expr[0]));
    Object[] results =
        Values.spread(
            expander.fiber.run(expander.host.load(definition.around(inits, all)), new Object[0]));
    Map<Symbol, Object> values = new HashMap<>();
    for (int i = 0; i < results.length; i++) {
      values.put(definition.names.get(i).symbol, results[i]);
    }
    return values;
  }
}
