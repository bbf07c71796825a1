package dev.lambent.scheme.builtins.vectors;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Range;
import dev.lambent.scheme.value.SchemeString;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;

/** Bytevectors (R7RS 6.9). */
final class BytevectorBuiltins {
  private BytevectorBuiltins() {}

  /** Returns whether {@code object} is a bytevector. */
  @Builtin("bytevector?")
  static boolean isBytevector(Object object) {
    return object instanceof byte[];
  }

  /** Returns a new bytevector of {@code length} bytes, each {@code fill}, which defaults to 0. */
  @Builtin("make-bytevector")
  static byte[] makeBytevector(Meter meter, long length, Optional<Object> fill) {
    byte value = toByte(fill.orElse(0L), 2);
    byte[] bytes = new byte[Allocation.sequence(meter, length, 1)];
    Arrays.fill(bytes, value);
    return bytes;
  }

  /** Returns a new bytevector of its arguments, which are exact integers from 0 to 255. */
  @Builtin("bytevector")
  static byte[] bytevector(Object... bytes) {
    byte[] result = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      result[i] = toByte(bytes[i], i + 1);
    }
    return result;
  }

  /** Returns the number of bytes in {@code bytevector}. */
  @Builtin("bytevector-length")
  static int length(byte[] bytevector) {
    return bytevector.length;
  }

  /** Returns the byte of {@code bytevector} at {@code index}. */
  @Builtin("bytevector-u8-ref")
  static int ref(byte[] bytevector, int index) {
    return Byte.toUnsignedInt(bytevector[Range.checkIndex(index, bytevector.length)]);
  }

  /** Stores {@code value}, from 0 to 255, in {@code bytevector} at {@code index}. */
  @Builtin("bytevector-u8-set!")
  static void set(byte[] bytevector, int index, Object value) {
    bytevector[Range.checkIndex(index, bytevector.length)] = toByte(value, 3);
  }

  /**
   * Returns a new copy of {@code bytevector}, or of its part from {@code start} up to {@code end}.
   */
  @Builtin("bytevector-copy")
  static byte[] copy(Meter meter, byte[] bytevector, OptionalInt start, OptionalInt end) {
    Range range = Range.of(start, end, bytevector.length);
    meter.allocate(range.size());
    return Arrays.copyOfRange(bytevector, range.start(), range.end());
  }

  /**
   * Copies the bytes of {@code from} between {@code start} and {@code end} into {@code to}, from
   * index {@code at} on. The two parts may overlap.
   */
  @Builtin("bytevector-copy!")
  static void copyInto(
      Meter meter, byte[] to, int at, byte[] from, OptionalInt start, OptionalInt end) {
    Range range = Range.of(start, end, from.length);
    range.checkFits(at, to.length);
    meter.work(range.size() / Long.BYTES);
    System.arraycopy(from, range.start(), to, at, range.size());
  }

  /** Returns a new bytevector of the bytes of all the bytevectors. */
  @Builtin("bytevector-append")
  static byte[] append(Meter meter, byte[]... bytevectors) {
    long length = 0;
    for (byte[] bytes : bytevectors) {
      length += bytes.length;
    }
    byte[] joined = new byte[Allocation.sequence(meter, length, 1)];
    int at = 0;
    for (byte[] bytes : bytevectors) {
      System.arraycopy(bytes, 0, joined, at, bytes.length);
      at += bytes.length;
    }
    return joined;
  }

  /** Decodes {@code bytevector} from {@code start} up to {@code end}, which must be valid UTF-8. */
  @Builtin("utf8->string")
  static String decode(Meter meter, byte[] bytevector, OptionalInt start, OptionalInt end) {
    Range range = Range.of(start, end, bytevector.length);
    meter.allocate(range.size());
    String text = new String(bytevector, range.start(), range.size(), StandardCharsets.UTF_8);
    // The quick decoder replaces what is invalid. Only then need the strict one be asked.
    if (text.indexOf('\uFFFD') >= 0) {
      ByteBuffer input = ByteBuffer.wrap(bytevector, range.start(), range.size());
      try {
        return StandardCharsets.UTF_8.newDecoder().decode(input).toString();
      } catch (CharacterCodingException e) {
        throw Fault.of("the bytes at index " + input.position() + " are not valid UTF-8");
      }
    }
    return text;
  }

  /** Returns the UTF-8 encoding of {@code string} from {@code start} up to {@code end}. */
  @Builtin("string->utf8")
  static byte[] encode(Meter meter, SchemeString string, OptionalInt start, OptionalInt end) {
    Range range = Range.of(start, end, string.length());
    Allocation.sequence(meter, range.size(), string.width());
    return string.text(range.start(), range.end()).getBytes(StandardCharsets.UTF_8);
  }

  private static byte toByte(Object value, int position) {
    if (value instanceof Long integer && integer >= 0 && integer <= 0xFF) {
      return integer.byteValue();
    }
    throw Fault.expected("an exact integer from 0 to 255", position, value);
  }
}
