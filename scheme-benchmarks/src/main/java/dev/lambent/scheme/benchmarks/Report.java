package dev.lambent.scheme.benchmarks;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Prints Markdown, and remembers whether Lambent failed. */
final class Report {
  /** A column of a table, with one cell for each row. */
  record Column(String title, List<?> cells) {
    /** Returns a column of figures, with a last cell for their geometric mean. */
    static Column withMean(String title, List<Figure> figures) {
      return new Column(title, figures).followedBy(Figure.geometricMean(figures));
    }

    static Column ofRatios(String title, List<Figure> figures, List<Figure> divisors) {
      return withMean(title, Figure.ratios(figures, divisors));
    }

    Column followedBy(Object cell) {
      List<Object> longer = new ArrayList<>(cells);
      longer.add(cell);
      return new Column(title, longer);
    }
  }

  private final PrintStream out;
  private boolean lambentFailed;

  Report(PrintStream out) {
    this.out = out;
  }

  void section(String title, String method) {
    paragraph("## " + title);
    paragraph(method);
  }

  void paragraph(String text) {
    out.println(text);
    out.println();
  }

  /** Prints a table whose first column names the rows. */
  void table(List<Column> columns) {
    row(columns.stream().map(Column::title).toList());
    out.println("|---|" + "--:|".repeat(columns.size() - 1));
    for (int i = 0; i < columns.get(0).cells().size(); i++) {
      List<Object> cells = new ArrayList<>();
      for (Column column : columns) {
        cells.add(column.cells().get(i));
      }
      row(cells);
    }
    out.println();
  }

  /** Notes figures of Lambent's own, none of which may be missing. */
  void require(List<Figure> figures) {
    lambentFailed |= figures.stream().anyMatch(Figure.Missing.class::isInstance);
  }

  boolean lambentFailed() {
    return lambentFailed;
  }

  private void row(List<?> cells) {
    out.println(
        cells.stream().map(Object::toString).collect(Collectors.joining(" | ", "| ", " |")));
  }
}
