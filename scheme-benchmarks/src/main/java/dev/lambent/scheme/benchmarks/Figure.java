package dev.lambent.scheme.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A measured number or the reason that there is none. It prints as a table's cell. */
sealed interface Figure {
  /** Stands where a calculation needs a figure that is missing. */
  String NONE = "-";

  record Value(double number) implements Figure {
    @Override
    public String toString() {
      return BigDecimal.valueOf(number)
          .round(new MathContext(3))
          .stripTrailingZeros()
          .toPlainString();
    }
  }

  record Missing(String reason) implements Figure {
    @Override
    public String toString() {
      return reason;
    }
  }

  default Figure times(double factor) {
    return this instanceof Value value ? new Value(value.number() * factor) : this;
  }

  default Figure over(Figure divisor) {
    return this instanceof Value a && divisor instanceof Value b && b.number() != 0
        ? new Value(a.number() / b.number())
        : new Missing(NONE);
  }

  /** Tells whether this is a number, and the other is larger or is missing. */
  default boolean isBelow(Figure other) {
    return this instanceof Value a && !(other instanceof Value b && b.number() <= a.number());
  }

  /** Divides each figure by the divisor at the same position. */
  static List<Figure> ratios(List<Figure> figures, List<Figure> divisors) {
    return IntStream.range(0, figures.size())
        .mapToObj(i -> figures.get(i).over(divisors.get(i)))
        .toList();
  }

  /** Returns the median of repeated runs. One that failed fails them all. */
  static Figure median(List<Figure> runs) {
    for (Figure run : runs) {
      if (run instanceof Missing) {
        return run;
      }
    }
    double[] sorted = numbers(runs).sorted().toArray();
    return new Value((sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2);
  }

  /** Describes the geometric mean of the figures that are there, and says if some are not. */
  static String geometricMean(List<Figure> figures) {
    long count = numbers(figures).count();
    if (count == 0) {
      return NONE;
    }
    Figure mean = new Value(Math.exp(numbers(figures).map(Math::log).sum() / count));
    return count == figures.size()
        ? mean.toString()
        : mean + " (" + count + " of " + figures.size() + ")";
  }

  private static DoubleStream numbers(List<Figure> figures) {
    return figures.stream()
        .filter(Value.class::isInstance)
        .mapToDouble(figure -> ((Value) figure).number());
  }
}
