package dev.lambent.scheme.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

final class HashTableTest {
  @Test
  void agreesWithLinkedHashMapAsItGrowsAndShrinks() {
    Random random = new Random(1);
    HashTable table = new HashTable(Equivalence.EQV);
    Map<Object, Object> model = new LinkedHashMap<>();
    for (long step = 0; step < 60_000; step++) {
      Long key = (long) random.nextInt(500) << (8 * random.nextInt(3));
      boolean growing = step / 10_000 % 2 == 0;
      if (random.nextInt(100) < (growing ? 80 : 2)) {
        table.put(Meter.NONE, key, step);
        model.put(key, step);
      } else {
        assertEquals(model.remove(key), table.get(Meter.NONE, key));
        table.remove(Meter.NONE, key);
      }
      assertEquals(model.size(), table.size());
      if (step % 1000 == 0) {
        assertEquals(List.copyOf(model.keySet()), List.of(table.copy(Meter.NONE).keys()));
        assertEquals(List.copyOf(model.values()), List.of(table.values()));
      }
    }
  }

  @Test
  void staysWholeWhenALimitRefusesToLetItGrow() {
    HashTable table = new HashTable(Equivalence.EQ);
    Meter small = new TallyMeter(1000);
    assertThrows(
        IllegalStateException.class,
        () -> {
          for (long key = 0; key < 1000; key++) {
            table.put(small, key, key);
          }
        });
    assertTrue(table.size() > 0);
    for (long key = 0; key < table.size(); key++) {
      assertEquals(key, table.get(Meter.NONE, key));
    }
  }

  @Test
  void keysOnAGridDoNotCollide() {
    HashTable table = new HashTable(Equivalence.EQV);
    TallyMeter meter = new TallyMeter(Long.MAX_VALUE);
    for (long x = 0; x < 200; x++) {
      for (long y = 0; y < 200; y++) {
        table.put(meter, x << 16 | y, true);
        table.put(meter, x << 32 | y, true);
        table.put(meter, x * 200.0 + y, true);
      }
    }
    assertEquals(0, meter.work);
  }
}
