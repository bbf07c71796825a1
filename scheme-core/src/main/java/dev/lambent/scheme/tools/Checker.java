package dev.lambent.scheme.tools;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.error.NameException;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.error.SyntaxException;
import dev.lambent.scheme.reader.SourceReader;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.source.SourceText;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.Literal;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.SchemeString;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the syntax errors and unbound names of a program without running it.
 *
 * <p>A form that cannot be read or expanded is reported and left out. Any word in it may be a name
 * that it would have defined, so none of them is reported as unbound. If it was to define a macro,
 * neither is anything in a use of that.
 */
public final class Checker {
  /** Each costs another reading of the whole text. */
  private static final int MOST_READ_ERRORS = 20;

  private static final Pattern FORM_START = Pattern.compile("^\\(", Pattern.MULTILINE);
  private static final Pattern DELIMITERS = Pattern.compile("[\\s()\\[\\]'`,\"]+");

  private final Engine engine;
  private final Fiber fiber;
  private final Rehearsal rehearsal;
  private final List<SchemeException> problems = new ArrayList<>();
  private final List<Expr> code = new ArrayList<>();
  private final Set<String> doubtful = new HashSet<>();
  private final Set<String> perhapsMacros = new HashSet<>();
  private final Set<String> loaded = new HashSet<>();

  private Checker(Engine engine, Fiber fiber) {
    this.engine = engine;
    this.fiber = fiber;
    rehearsal = new Rehearsal(engine, fiber);
  }

  /** Returns the problems of a program, in the order of their positions. */
  public static List<SchemeException> check(
      Engine engine, Fiber fiber, SourceText source, boolean tagBrackets) {
    Checker checker = new Checker(engine, fiber);
    checker.expandAll(checker.read(source, tagBrackets));
    for (Expr step : checker.code) {
      checker.findUnbound(step);
    }
    // A macro may have made many copies of one mistake.
    Set<String> reports = new HashSet<>();
    return checker.problems.stream()
        .filter(problem -> reports.add(problem.getMessage()))
        .sorted(
            Comparator.comparing((SchemeException problem) -> String.valueOf(problem.sourceName()))
                .thenComparingInt(SchemeException::line)
                .thenComparingInt(SchemeException::column))
        .toList();
  }

  private List<Syntax> read(SourceText source, boolean tagBrackets) {
    SourceText text = source;
    while (problems.size() < MOST_READ_ERRORS) {
      try {
        return SourceReader.readAll(text, false, tagBrackets, fiber);
      } catch (SyntaxException error) {
        problems.add(error);
        text = withoutFormAt(error.line(), text);
      }
    }
    return List.of();
  }

  /** Blanks the form around a line, taking each ( at the left margin for the start of a form. */
  private SourceText withoutFormAt(int line, SourceText source) {
    String text = source.text();
    int start = 0;
    int end = text.length();
    for (Matcher form = FORM_START.matcher(text); end == text.length() && form.find(); ) {
      if (source.locate(form.start()).line() <= line) {
        start = form.start();
      } else {
        end = form.start();
      }
    }
    String form = text.substring(start, end);
    doubt(form);
    String blank = form.replaceAll("[^\r\n]+", " ");
    return new SourceText(
        source.name(),
        text.substring(0, start) + blank + text.substring(end),
        source.file(),
        source.encoding());
  }

  private void doubt(String form) {
    List<String> words = DELIMITERS.splitAsStream(form).toList();
    doubtful.addAll(words);
    if (words.contains("define-syntax") || words.contains("define-macro")) {
      perhapsMacros.addAll(words);
    }
  }

  private void expandAll(List<Syntax> forms) {
    for (Syntax form : forms) {
      Span span = form.span;
      try {
        rehearsal.expand(form, code::add);
        followLoad(form);
      } catch (SyntaxException | NameException | EvaluationException error) {
        problems.add(span.mark(error));
        doubt(span.source().text().substring(span.start(), span.end()));
      }
    }
  }

  /** Takes in the file of a top-level {@code (load "file")}, for the names that it defines. */
  private void followLoad(Syntax form) {
    List<Syntax> operands = Rehearsal.operandsOf("load", form);
    if (operands != null
        && operands.size() == 1
        && operands.get(0) instanceof Literal literal
        && literal.value instanceof SchemeString file
        && loaded.add(file.toString())) {
      try {
        expandAll(engine.readFile(file.toString(), fiber));
      } catch (Fault unreadable) {
        throw new EvaluationException(unreadable.in("load").getMessage(), unreadable, null);
      }
    }
  }

  private void findUnbound(Expr step) {
    List<Expr> nodes = Nodes.of(step);
    Set<Expr> skipped = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<String> locals = new LinkedHashSet<>();
    for (Expr node : nodes) {
      if (node instanceof Expr.Lambda lambda) {
        lambda.required().forEach(variable -> locals.add(variable.name));
      } else if (node instanceof Expr.Let let) {
        let.variables().forEach(variable -> locals.add(variable.name));
      } else if (node instanceof Expr.Letrec letrec) {
        letrec.variables().forEach(variable -> locals.add(variable.name));
      } else if (mayUseLostMacro(node) && !skipped.contains(node)) {
        skipped.addAll(Nodes.of(node));
      }
    }
    for (Expr node : nodes) {
      if (node instanceof Expr.GlobalRef use && !skipped.contains(node)) {
        requireBound(use.cell(), use.span(), locals);
      } else if (node instanceof Expr.SetGlobal use && !skipped.contains(node)) {
        requireBound(use.cell(), use.span(), locals);
      }
    }
  }

  private boolean mayUseLostMacro(Expr node) {
    return node instanceof Expr.Call call
        && call.operator() instanceof Expr.GlobalRef operator
        && perhapsMacros.contains(operator.cell().name.name())
        && !operator.cell().isBound();
  }

  private void requireBound(Cell cell, Span use, Set<String> locals) {
    String name = cell.name.name();
    if (!cell.isBound() && !doubtful.contains(name)) {
      fiber.work(locals.size() + 1000L);
      List<String> others = locals.stream().filter(local -> !local.equals(name)).toList();
      problems.add(use.mark(cell.unbound(others)));
    }
  }
}
