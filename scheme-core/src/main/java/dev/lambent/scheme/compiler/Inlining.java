package dev.lambent.scheme.compiler;

import static dev.lambent.scheme.compiler.Rep.BOOLEAN;
import static dev.lambent.scheme.compiler.Rep.DOUBLE;
import static dev.lambent.scheme.compiler.Rep.LONG;
import static dev.lambent.scheme.compiler.Rep.OBJECT;

import dev.lambent.scheme.compiler.Condition.Comparison;
import dev.lambent.scheme.compiler.Operation.StaticCall;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.value.Char;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Equality;
import dev.lambent.scheme.value.SchemeString;
import dev.lambent.scheme.value.SchemeVector;
import dev.lambent.scheme.value.Special;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The table of builtins that compile to an {@link Operation}. Any other is a static call. */
final class Inlining {
  /** Every long of at most this size is also a double. */
  private static final long EXACT_IN_DOUBLE = 1L << 53;

  private static final int MOST_ARGUMENTS = 32;

  /** Builtins that are common in small procedures, and can be called again with no harm. */
  private static final Set<String> PURE =
      Set.of(
          "+",
          "-",
          "*",
          "/",
          "=",
          "<",
          ">",
          "<=",
          ">=",
          "zero?",
          "positive?",
          "negative?",
          "even?",
          "odd?",
          "abs",
          "min",
          "max",
          "quotient",
          "remainder",
          "modulo",
          "sqrt",
          "exact",
          "inexact",
          "floor",
          "round",
          "truncate",
          "number?",
          "integer?",
          "real?",
          "exact?",
          "inexact?",
          "exact-integer?",
          "equal?",
          "list?",
          "length",
          "append",
          "reverse",
          "list-ref",
          "list-tail",
          "memq",
          "memv",
          "assq",
          "assv",
          "%member",
          "%assoc",
          "floor/",
          "truncate/",
          "expt",
          "gcd",
          "log",
          "char-upcase",
          "char-downcase",
          "string=?",
          "string<?",
          "symbol->string",
          "integer->char",
          "char-alphabetic?",
          "char-numeric?",
          "char-whitespace?");

  private Inlining() {}

  static boolean isPure(String name) {
    return PURE.contains(name);
  }

  /**
   * Returns the operation for a call that has an argument count which the builtin takes, or null.
   */
  static @Nullable Operation choose(String name, CallFacts facts) {
    if (facts.count() > MOST_ARGUMENTS) {
      return null;
    } else if (name.equals("list")) {
      return new Operation.Listing(false);
    } else if (name.equals("vector") || name.equals("values")) {
      return new Operation.Packing(name);
    } else if (facts.count() >= 2 && name.length() == 1 && "+-*/".contains(name)) {
      return Folding.of(name.charAt(0), facts);
    }
    return switch (facts.count()) {
      case 1 -> unary(name, facts);
      case 2 -> binary(name, facts);
      case 3 -> ternary(name, facts);
      default -> null;
    };
  }

  private static @Nullable Operation unary(String name, CallFacts facts) {
    return switch (name) {
      case "not" -> new Condition.Not();
      case "null?" -> new Condition.IsSame(EmptyList.NIL);
      case "eof-object?" -> new Condition.IsSame(Special.EOF);
      case "pair?" -> new Condition.IsInstance(Cons.class);
      case "symbol?" -> new Condition.IsInstance(Symbol.class);
      case "string?" -> new Condition.IsInstance(SchemeString.class);
      case "char?" -> new Condition.IsInstance(Char.class);
      case "boolean?" -> new Condition.IsInstance(Boolean.class);
      case "vector?" -> new Condition.IsInstance(SchemeVector.class);
      case "procedure?" -> new Condition.IsInstance(Applicable.class);
      case "vector-length" -> intrinsic("vectorLength", LONG, OBJECT);
      case "string-length" -> intrinsic("stringLength", LONG, OBJECT);
      case "bytevector-length" -> intrinsic("bytevectorLength", LONG, OBJECT);
      case "char->integer" -> intrinsic("codePoint", LONG, OBJECT);
      case "zero?" -> comparison(Opcodes.IFEQ, facts);
      case "positive?" -> comparison(Opcodes.IFGT, facts);
      case "negative?" -> comparison(Opcodes.IFLT, facts);
      default ->
          isPath(name)
              ? new Operation.Path(name.substring(1, name.length() - 1))
              : unaryNumeric(name, facts);
    };
  }

  private static boolean isPath(String name) {
    return name.startsWith("c")
        && name.endsWith("r")
        && name.replace("a", "").replace("d", "").equals("cr");
  }

  private static @Nullable Operation unaryNumeric(String name, CallFacts facts) {
    Operation operation =
        facts.all(LONG) ? onLong(name) : facts.all(DOUBLE) ? onDouble(name) : null;
    return operation != null && facts.hasGivenOnly(operation.result()) ? operation : null;
  }

  private static @Nullable Operation onLong(String name) {
    return switch (name) {
      case "-" -> new StaticCall(Math.class, "negateExact", LONG, LONG);
      case "abs" -> new StaticCall(Math.class, "absExact", LONG, LONG);
      case "even?" -> intrinsic("isEven", BOOLEAN, LONG);
      case "odd?" -> intrinsic("isOdd", BOOLEAN, LONG);
      case "square" -> intrinsic("square", LONG, LONG);
      case "inexact" -> intrinsic("inexact", DOUBLE, LONG);
      default -> null;
    };
  }

  private static @Nullable Operation onDouble(String name) {
    return switch (name) {
      case "abs", "sin", "cos", "atan", "exp", "floor" ->
          new StaticCall(Math.class, name, DOUBLE, DOUBLE);
      case "ceiling" -> new StaticCall(Math.class, "ceil", DOUBLE, DOUBLE);
      case "round" -> new StaticCall(Math.class, "rint", DOUBLE, DOUBLE);
      case "-" -> intrinsic("negate", DOUBLE, DOUBLE);
      case "sqrt", "square" -> intrinsic(name, DOUBLE, DOUBLE);
      case "exact" -> intrinsic("exact", LONG, DOUBLE);
      default -> null;
    };
  }

  private static @Nullable Operation binary(String name, CallFacts facts) {
    return switch (name) {
      case "cons" -> new Operation.Listing(true);
      case "set-car!" -> intrinsic("setCar", OBJECT, OBJECT, OBJECT);
      case "set-cdr!" -> intrinsic("setCdr", OBJECT, OBJECT, OBJECT);
      case "vector-ref" -> new Operation.VectorElement(false);
      case "string-ref" -> intrinsic("stringRef", OBJECT, OBJECT, LONG);
      case "bytevector-u8-ref" -> intrinsic("bytevectorRef", LONG, OBJECT, LONG);
      case "%value-ref" -> intrinsic("valueRef", OBJECT, OBJECT, LONG);
      case "eq?", "eqv?", "equal?" -> equivalence(name, facts);
      case "=", "<", ">", "<=", ">=" -> comparison(test(name), facts);
      case "char=?", "char<?", "char>?", "char<=?", "char>=?" ->
          new Comparison(test(name.substring("char".length(), name.length() - 1)), OBJECT);
      default -> facts.all(LONG) && facts.hasGivenOnly(LONG) ? onLongs(name) : null;
    };
  }

  private static @Nullable Operation onLongs(String name) {
    return switch (name) {
      case "min", "max" -> new StaticCall(Math.class, name, LONG, LONG, LONG);
      case "modulo", "floor-remainder" -> new StaticCall(Math.class, "floorMod", LONG, LONG, LONG);
      case "quotient", "truncate-quotient" -> intrinsic("quotient", LONG, LONG, LONG);
      case "remainder", "truncate-remainder" -> intrinsic("remainder", LONG, LONG, LONG);
      case "bitwise-and" -> intrinsic("and", LONG, LONG, LONG);
      case "bitwise-ior" -> intrinsic("or", LONG, LONG, LONG);
      case "bitwise-xor" -> intrinsic("xor", LONG, LONG, LONG);
      case "arithmetic-shift" -> intrinsic("shift", LONG, LONG, LONG);
      default -> null;
    };
  }

  private static @Nullable Operation ternary(String name, CallFacts facts) {
    return switch (name) {
      case "vector-set!" -> new Operation.VectorElement(true);
      case "string-set!" -> intrinsic("setString", OBJECT, OBJECT, LONG, OBJECT);
      case "bytevector-u8-set!" -> intrinsic("setBytevector", OBJECT, OBJECT, LONG, LONG);
      case "<" -> facts.all(LONG) ? intrinsic("increase", BOOLEAN, LONG, LONG, LONG) : null;
      case "<=" -> facts.all(LONG) ? intrinsic("areOrdered", BOOLEAN, LONG, LONG, LONG) : null;
      case "char<=?" -> intrinsic("areOrdered", BOOLEAN, OBJECT, OBJECT, OBJECT);
      case "%check-values" -> intrinsic("checkValues", OBJECT, OBJECT, LONG, OBJECT);
      default -> null;
    };
  }

  private static @Nullable Operation equivalence(String name, CallFacts facts) {
    for (Object constant : facts.constants()) {
      if (constant instanceof Symbol
          || constant instanceof Char
          || constant instanceof Boolean
          || constant == EmptyList.NIL) {
        return new Condition.IsSame(null);
      }
    }
    if (facts.observed() && facts.all(LONG)) {
      return new Comparison(Opcodes.IFEQ, LONG);
    }
    return name.equals("equal?")
        ? null
        : new StaticCall(Equality.class, name.replace("?", ""), BOOLEAN, OBJECT, OBJECT);
  }

  private static @Nullable Operation comparison(int test, CallFacts facts) {
    if (facts.all(LONG)) {
      return new Comparison(test, LONG);
    }
    for (int i = 0; i < facts.count(); i++) {
      boolean small =
          facts.constants()[i] instanceof Long integer
              && -EXACT_IN_DOUBLE <= integer
              && integer <= EXACT_IN_DOUBLE;
      if (facts.reps()[i] != DOUBLE && !small) {
        return null;
      }
    }
    return new Comparison(test, DOUBLE);
  }

  private static int test(String relation) {
    return switch (relation) {
      case "<" -> Opcodes.IFLT;
      case ">" -> Opcodes.IFGT;
      case "<=" -> Opcodes.IFLE;
      case ">=" -> Opcodes.IFGE;
      default -> Opcodes.IFEQ;
    };
  }

  private static Operation intrinsic(String name, Rep result, Rep... parameters) {
    return new StaticCall(Intrinsics.class, name, result, parameters);
  }
}
