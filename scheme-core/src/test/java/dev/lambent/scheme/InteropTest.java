package dev.lambent.scheme;

import static dev.lambent.scheme.Outcomes.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.error.EvaluationException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.io.TempDir;

/** Interop with a host's own objects. The language tests cover that with the JDK's classes. */
@SuppressWarnings({"UnusedMethod", "UnusedVariable", "EffectivelyPrivate"})
final class InteropTest {
  record Customer(String name) {}

  record Order(Customer customer, BigDecimal unitPrice) {}

  static class Base<T> {
    public String take(T value) {
      return "base";
    }

    public Object self() {
      return this;
    }
  }

  static final class Bean extends Base<String> {
    public static int made;
    public float weight;
    private String label = "plain";

    public String getLabel() {
      return label;
    }

    public void setLabel(String label) {
      this.label = label;
    }

    public boolean isFragile() {
      return true;
    }

    @Override
    public String take(String value) {
      return "bean";
    }

    @Override
    public Bean self() {
      return this;
    }

    public float scale(float factor) {
      return factor;
    }

    public String pick(Object one) {
      return "fixed";
    }

    public String pick(Object... many) {
      return "varargs " + many.length;
    }

    public String tie(Object a, String b) {
      return "second";
    }

    public String tie(String a, Object b) {
      return "first";
    }

    public String run(Runnable task) {
      return "runnable";
    }

    public String run(Callable<?> task) {
      return "callable";
    }

    public String run(Consumer<?> task) {
      return "consumer";
    }
  }

  private static Interpreter with(Tier tier, String name, Object value) {
    Interpreter scheme = Interpreter.builder().tier(tier).access(Access.ALL).build();
    scheme.define(name, value);
    return scheme;
  }

  @OnBothTiers
  void readsRecordsPropertiesAndFields(Tier tier) {
    Interpreter scheme = with(tier, "order", new Order(new Customer("Ada"), new BigDecimal("2.5")));
    scheme.define("bean", new Bean());
    scheme.define("Bean", Bean.class);
    assertWrites(
        "(5/2 5/2 \"Ada\")",
        scheme,
        "(list (ref order 'unit-price) (.unitPrice order) (ref order 'customer 'name))");
    scheme.eval(
        "(ref-set! bean 'label \"new\") (ref-set! bean 'weight 0.5) (ref-set! Bean 'made 7)");
    assertWrites(
        "(\"new\" #t 0.5 7)",
        scheme,
        "(list (ref bean 'label) (ref bean \"fragile\") (ref bean 'weight) Bean/made)");
    assertFails(
        "ref: " + Bean.class.getName() + " has no property lable (did you mean label?)",
        scheme,
        "(ref bean 'lable)");
    assertThrows(EvaluationException.class, () -> scheme.eval("(ref-set! order 'customer 1)"));
  }

  @OnBothTiers
  void choosesAmongOverloads(Tier tier) {
    Interpreter scheme = with(tier, "bean", new Bean());
    assertEquals("bean", scheme.eval("(.take (.self bean) \"x\")"));
    assertFails(".take: expected a string as argument 1, got 5", scheme, "(.take bean 5)");
    assertWrites(
        "(\"fixed\" \"varargs 0\" \"varargs 2\")",
        scheme,
        "(list (.pick bean 1) (.pick bean) (.pick bean 1 2))");
    assertWrites(
        "(\"callable\" \"consumer\")",
        scheme,
        "(list (.run bean (lambda () 1)) (.run bean (lambda (x) 1)))");
    assertEquals(0.1f, scheme.eval("(.scale bean 0.1)", float.class));
  }

  @OnBothTiers
  void ambiguityListsTheCandidates(Tier tier) {
    Interpreter scheme = with(tier, "bean", new Bean());
    assertFails(
        ".tie: the arguments (\"a\" \"b\") fit tie(Object, String), tie(String, Object) equally well; name one with java-overload",
        scheme,
        "(.tie bean \"a\" \"b\")");
    assertEquals(
        "first",
        scheme.eval("((java-overload .tie \"String\" \"java.lang.Object\") bean \"a\" \"b\")"));
    assertEquals("second", scheme.eval("(.tie bean 1 \"b\")"));
  }

  @OnBothTiers
  void findsKeysOfAnyIntegerType(Tier tier) {
    List<Map<?, String>> maps =
        List.of(
            Map.of(1, "one"),
            Map.of(1L, "one"),
            new TreeMap<>(Map.of(1, "one")),
            new HashMap<>(Map.of((short) 1, "one")));
    for (Map<?, String> map : maps) {
      assertWrites(
          "(\"one\" \"one\" #t #t #t)",
          with(tier, "m", map),
          "(list (ref m 1) (.get m 1) (.containsKey m 1) (java-null? (ref m 2)) (java-null? (.get m 2)))");
    }
    Map<Integer, String> changed = new HashMap<>(Map.of(1, "one"));
    with(tier, "m", changed).eval("(.put m 2 \"two\") (ref-set! m 3 \"three\") (.remove m 1)");
    assertEquals(Map.of(2, "two", 3, "three"), changed);
    assertEquals(true, with(tier, "set", Set.of(1, 2)).eval("(.contains set 2)"));
  }

  @OnBothTiers
  void symbolsFindStringAndEnumKeys(Tier tier) {
    assertEquals(1L, with(tier, "m", new TreeMap<>(Map.of("tea", 1))).eval("(.get m 'tea)"));
    assertEquals(1L, with(tier, "m", Map.of(Tier.AUTO, 1)).eval("(ref m 'auto)"));
    assertEquals(1L, with(tier, "m", Map.of(Symbol.of("tea"), 1)).eval("(ref m 'tea)"));
  }

  @OnBothTiers
  void largeMapKeepsItsKeyType(Tier tier) {
    Map<Integer, Long> map = new HashMap<>(Map.of(0, 0L));
    with(tier, "m", map).eval("(do ((i 0 (+ i 1))) ((= i 500)) (.put m i i))");
    assertEquals(List.of(500, 499L), List.of(map.size(), map.get(499)));
  }

  @OnBothTiers
  void callsMethodsOfClassesThatAreNotExported(Tier tier, @TempDir Path directory)
      throws IOException {
    Interpreter scheme = with(tier, "file", Files.writeString(directory.resolve("data"), "abc"));
    assertEquals(
        3L,
        scheme.eval(
            "(let* ((channel (java.nio.channels.FileChannel/open file java.nio.file.StandardOpenOption/READ)) (size (.size channel))) (.close channel) size)"));
  }

  @OnBothTiers
  void procedureIsCalledLaterFromAnotherThread(Tier tier) {
    CompletableFuture<String> event = new CompletableFuture<>();
    Interpreter scheme = with(tier, "event", event);
    scheme.eval(
        "(define seen '()) (define (note x) (set! seen (cons x seen))) (.thenAccept event note)");
    @SuppressWarnings("unchecked")
    Consumer<Object> note = scheme.eval("note", Consumer.class);
    CompletableFuture.runAsync(() -> event.complete("first"))
        .thenRunAsync(() -> note.andThen(note).accept(2))
        .join();
    assertWrites("(2 2 \"first\")", scheme, "seen");
  }
}
