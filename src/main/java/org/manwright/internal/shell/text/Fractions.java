package org.manwright.internal.shell.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** The digits of C's {@code %f}, {@code %e} and {@code %g}, for a number without its sign. */
final class Fractions {
    private Fractions() {}

    static String digits(BigDecimal value, String kind, int precision) {
        String digits = switch (kind) {
            case "f", "F" -> value.setScale(precision, RoundingMode.HALF_EVEN).toPlainString();
            case "e", "E" -> scientific(rounded(value, precision + 1), precision);
            default -> general(value, Math.max(1, precision));
        };
        return Character.isUpperCase(kind.charAt(0)) ? digits.toUpperCase(Locale.ROOT) : digits;
    }

    private static BigDecimal rounded(BigDecimal value, int significant) {
        return value.round(new MathContext(significant, RoundingMode.HALF_EVEN)).stripTrailingZeros();
    }

    private static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }

    private static String scientific(BigDecimal value, int places) {
        int exponent = exponent(value);
        return value.movePointLeft(exponent)
                        .setScale(places, RoundingMode.HALF_EVEN)
                        .toPlainString()
                + String.format(Locale.ROOT, "e%+03d", exponent);
    }

    private static String general(BigDecimal exact, int significant) {
        BigDecimal value = rounded(exact, significant);
        int exponent = exponent(value);
        return exponent < -4 || exponent >= significant
                ? scientific(value, value.precision() - 1)
                : value.toPlainString();
    }
}
