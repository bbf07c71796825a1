package dev.lambent.scheme.interop;

import dev.lambent.scheme.interop.convert.Conversion;
import dev.lambent.scheme.value.SchemeVector;
import java.util.ArrayList;
import java.util.List;

/** Ranks overloads: by the sum of their conversions' costs, then by the narrowest parameters. */
final class Ranking {
  private Ranking() {}

  /** Returns the best method; or several, if they fit equally well; or none. */
  static List<JavaMethod> cheapest(List<JavaMethod> fitting, Object[] arguments, boolean spread) {
    List<JavaMethod> best = new ArrayList<>();
    long least = Long.MAX_VALUE;
    for (JavaMethod method : fitting) {
      long cost = spread ? spreadCost(method, arguments) : directCost(method, arguments);
      if (cost != Conversion.IMPOSSIBLE && cost <= least) {
        if (cost < least) {
          best.clear();
          least = cost;
        }
        best.add(method);
      }
    }
    for (JavaMethod method : best) {
      if (isNarrowest(method, best)) {
        return List.of(method);
      }
    }
    return best;
  }

  private static boolean isNarrowest(JavaMethod method, List<JavaMethod> rivals) {
    for (JavaMethod rival : rivals) {
      if (!Members.narrows(method.executable, rival.executable)) {
        return false;
      }
    }
    return true;
  }

  /** An array or a vector may stand for the varargs. A list is one argument. */
  private static long directCost(JavaMethod method, Object[] arguments) {
    if (arguments.length != method.parameters.length) {
      return Conversion.IMPOSSIBLE;
    } else if (method.executable.isVarArgs()) {
      Object last = arguments[arguments.length - 1];
      if (!(last instanceof SchemeVector) && !method.parameters[method.fixed()].isInstance(last)) {
        return Conversion.IMPOSSIBLE;
      }
    }
    return cost(method, arguments, arguments.length);
  }

  private static long spreadCost(JavaMethod method, Object[] arguments) {
    return method.executable.isVarArgs()
        ? cost(method, arguments, method.fixed())
        : Conversion.IMPOSSIBLE;
  }

  private static long cost(JavaMethod method, Object[] arguments, int firstSpread) {
    long sum = 0;
    for (int i = 0; i < arguments.length; i++) {
      int cost = (i < firstSpread ? method.parameters[i] : method.rest()).cost(arguments[i]);
      if (cost == Conversion.IMPOSSIBLE) {
        return Conversion.IMPOSSIBLE;
      }
      sum += cost;
    }
    return sum;
  }
}
