package dev.lambent.scheme.tools;

import dev.lambent.scheme.ir.Instruction;
import dev.lambent.scheme.ir.Lambda;
import dev.lambent.scheme.ir.Operand;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Internal;
import dev.lambent.scheme.runtime.Prototype;
import dev.lambent.scheme.value.Printer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Writes the IR for people. A slot is {@code $1}, a captured variable {@code ^0}, a position
 * {@code @3}, and a global its name.
 */
final class IrPrinter {
  /** Procedures are numbered as they are met, because their names repeat. */
  private final Map<Prototype, String> titles = new HashMap<>();

  String print(Lambda lambda) {
    Prototype prototype = lambda.prototype();
    StringJoiner parameters = new StringJoiner(" ", " (", ")");
    for (int slot = 1; slot <= prototype.parameterCount(); slot++) {
      parameters.add((slot > prototype.required ? ". $" : "$") + slot);
    }
    StringBuilder text = new StringBuilder(title(prototype)).append(parameters);
    if (lambda.captureCount() > 0) {
      text.append(" captures ").append(lambda.captureCount());
    }
    Instruction[] code = lambda.code();
    for (int pc = 0; pc < code.length; pc++) {
      int target = code[pc].target();
      text.append(String.format(Locale.ROOT, "\n%5d  ", pc))
          .append(target == Instruction.NONE ? "" : "$" + target + " = ")
          .append(instruction(code[pc]));
    }
    return text.toString();
  }

  private String title(Prototype prototype) {
    return titles.computeIfAbsent(prototype, unused -> prototype.name + "#" + titles.size());
  }

  private String instruction(Instruction instruction) {
    if (instruction instanceof Instruction.Call call) {
      return (call.isTail() ? "tail-call " : "call ")
          + operand(call.callee())
          + operands(List.of(call.arguments()));
    } else if (instruction instanceof Instruction.Branch branch) {
      return "if " + operand(branch.test()) + " " + branch.then() + " else " + branch.otherwise();
    } else if (instruction instanceof Instruction.Jump jump) {
      StringJoiner moves = new StringJoiner(", ", " with ", "").setEmptyValue("");
      for (int i = 0; i < jump.slots().length; i++) {
        moves.add("$" + jump.slots()[i] + " = " + operand(jump.values()[i]));
      }
      return "jump " + jump.to() + moves;
    } else if (instruction instanceof Instruction.NewClosure closure) {
      return "closure " + title(closure.prototype()) + operands(closure.operands());
    } else if (instruction instanceof Instruction.Capture capture) {
      return "capture ^" + capture.index() + operands(capture.operands());
    }
    String kind = instruction.getClass().getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "-");
    return kind.toLowerCase(Locale.ROOT) + operands(instruction.operands());
  }

  private String operands(List<Operand> operands) {
    StringBuilder text = new StringBuilder();
    for (Operand operand : operands) {
      text.append(' ').append(operand(operand));
    }
    return text.toString();
  }

  private String operand(Operand operand) {
    if (operand instanceof Operand.Slot slot) {
      return slot.equals(Operand.SELF) ? "$self" : "$" + slot.index();
    } else if (operand instanceof Operand.Captured captured) {
      return "^" + captured.index();
    } else if (operand instanceof Operand.Global global) {
      return operand(global.cell());
    }
    // Only relocatable code has table entries, and none is listed.
    return constant(((Operand.Constant) operand).value());
  }

  private String constant(Object value) {
    if (value instanceof Cell cell) {
      return cell.toString();
    } else if (value instanceof Internal operation) {
      return operation.name();
    } else if (value instanceof Closure closure) {
      return title(closure.prototype);
    }
    return (Unexpansion.needsQuote(value) ? "'" : "") + Printer.brief(value);
  }
}
