package dev.lambent.scheme.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.data.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

final class EqualityTest {
  @Test
  void aGraphEqualsItsUnrollingAndHashesAlike() {
    for (int seed = 0; seed < 100; seed++) {
      Cons[] once = graph(seed, 1);
      Cons[] thrice = graph(seed, 3);
      assertTrue(Equality.equal(Meter.NONE, once[0], thrice[0]));
      assertEquals(
          Equality.equalHash(Meter.NONE, once[0]), Equality.equalHash(Meter.NONE, thrice[0]));
      once[once.length - 1].car = Symbol.of("other");
      assertFalse(Equality.equal(Meter.NONE, once[0], thrice[0]));
    }
  }

  @Test
  void workOnSharedVectorsIsNearLinear() {
    int size = 300;
    TallyMeter meter = new TallyMeter(Long.MAX_VALUE);
    assertTrue(Equality.equal(meter, clique(size), clique(size)));
    assertTrue(meter.work < 10L * size * size, "work: " + meter.work);
  }

  @Test
  void javaObjectsCompareWithEqualsOnlyUnderEqual() {
    Object a = new ArrayList<>(List.of(1));
    Object b = new ArrayList<>(List.of(1));
    assertTrue(Equality.equal(Meter.NONE, Cons.list(a), Cons.list(b)));
    assertEquals(Equality.equalHash(Meter.NONE, a), Equality.equalHash(Meter.NONE, b));
    assertFalse(Equality.eqv(a, b));
  }

  /** Returns a ring of pairs with random cars, in which each node is there {@code copies} times. */
  private static Cons[] graph(int seed, int copies) {
    Random shape = new Random(seed);
    int size = 1 + shape.nextInt(200);
    Cons[] nodes = new Cons[size * copies];
    Arrays.setAll(nodes, i -> new Cons(false, false));
    for (int i = 0; i < size; i++) {
      int target = shape.nextInt(2 * size);
      for (int copy = 0; copy < copies; copy++) {
        Cons node = nodes[copy * size + i];
        node.car =
            target < size ? nodes[(copy + i) % copies * size + target] : (Object) (long) target;
        node.cdr = nodes[(copy * size + i + 1) % nodes.length];
      }
    }
    return nodes;
  }

  /** Returns one of {@code size} vectors, each of which holds them all. */
  private static Object clique(int size) {
    SchemeVector[] vectors = new SchemeVector[size];
    Arrays.setAll(vectors, i -> new SchemeVector(new Object[size]));
    for (SchemeVector vector : vectors) {
      System.arraycopy(vectors, 0, vector.items, 0, size);
    }
    return vectors[0];
  }
}
