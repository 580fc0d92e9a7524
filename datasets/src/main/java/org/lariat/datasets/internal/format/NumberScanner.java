package org.lariat.datasets.internal.format;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.charset.StandardCharsets;

/**
 * Finds the end of a plain decimal number and its correctly rounded value in one sweep, which a
 * library parser cannot do because it must be told the end. The bytes must hold a line end.
 */
public final class NumberScanner {
  /** The mark with which only whole numbers are plain. No byte equals it. */
  public static final char NO_MARK = 0x100;

  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** The last number scanned; NaN if there was none or it overflows. */
  double value;

  private final char mark;

  NumberScanner(char mark) {
    this.mark = mark;
  }

  /** Returns the position after the number, or {@code from} if there is none. */
  int scan(byte[] bytes, int from) {
    int sign = bytes[from];
    // Signs are unpredictable, so neither skipping nor applying one is left to a branch.
    int minus = (((sign ^ '-') & 0xff) - 1) >>> 31;
    int first = from + minus + (sign == '+' ? 1 : 0);
    int i = first;
    long digits = 0;
    for (char digit; (digit = (char) (bytes[i] - '0')) < 10; i++) {
      digits = 10 * digits + digit;
    }
    int count = i - first;
    int exponent = 0;
    if (bytes[i] == mark) {
      int fraction = ++i;
      for (char digit; (digit = (char) (bytes[i] - '0')) < 10; i++) {
        digits = 10 * digits + digit;
      }
      exponent = fraction - i;
      count -= exponent;
    }
    if (count == 0) {
      value = Double.NaN;
      return from;
    }
    if ((bytes[i] | 0x20) == 'e') {
      int start = bytes[i + 1] == '-' || bytes[i + 1] == '+' ? i + 2 : i + 1;
      int j = start;
      int power = 0;
      for (char digit; (digit = (char) (bytes[j] - '0')) < 10; j++) {
        power = Math.min(10 * power + digit, 100_000_000);
      }
      if (j > start) {
        exponent += bytes[i + 1] == '-' ? -power : power;
        i = j;
      }
    }
    double size;
    if (count <= 18 && digits <= 1L << 53 && Math.abs(exponent) < POWERS.length) {
      // Clinger's case: both operands are exact, so the one rounding is the right one.
      size =
          exponent < 0 ? (double) digits / POWERS[-exponent] : (double) digits * POWERS[exponent];
    } else {
      size =
          exponent <= 0 && exponent > -POWERS.length && count - leadingZeros(bytes, first) <= 19
              ? divide(digits, POWERS[-exponent])
              : Double.NaN;
      size = Double.isNaN(size) ? parseAny(bytes, first, i) : size;
    }
    value = size * (1 - 2 * minus);
    return i;
  }

  private int leadingZeros(byte[] bytes, int from) {
    int zeros = 0;
    for (int i = from; bytes[i] == '0' || (bytes[i] == mark && zeros == i - from); i++) {
      zeros += bytes[i] == '0' ? 1 : 0;
    }
    return zeros;
  }

  /**
   * Divides up to 19 digits, as programs print doubles, by an exact power of ten, and so spares
   * them a second parse. The quotient is q + c with a relative error in c below 2⁻⁵¹, so if both
   * ends of a wider bracket round alike, that is the answer. Otherwise the result is NaN.
   */
  private static double divide(long digits, double power) {
    if (digits < 0 || digits > 9_000_000_000_000_000_000L) {
      return Double.NaN;
    }
    double high = (double) digits;
    double quotient = high / power;
    double product = quotient * power;
    // Dekker's exact error of that product; Math.fma is very slow where the processor lacks it.
    double q1 = upperHalf(quotient);
    double p1 = upperHalf(power);
    double q2 = quotient - q1;
    double p2 = power - p1;
    double error = q1 * p1 - product + q1 * p2 + q2 * p1 + q2 * p2;
    double correction = (high - product - error + (double) (digits - (long) high)) / power;
    double rounded = quotient + correction * (1 - 0x1p-40);
    return rounded == quotient + correction * (1 + 0x1p-40) ? rounded : Double.NaN;
  }

  private static double upperHalf(double value) {
    double scaled = value * (0x1p27 + 1);
    return scaled - (scaled - value);
  }

  private double parseAny(byte[] bytes, int from, int to) {
    double size =
        mark == ','
            ? JavaDoubleParser.parseDouble(
                new String(bytes, from, to - from, StandardCharsets.ISO_8859_1).replace(',', '.'))
            : JavaDoubleParser.parseDouble(bytes, from, to - from);
    return Double.isFinite(size) ? size : Double.NaN;
  }
}
