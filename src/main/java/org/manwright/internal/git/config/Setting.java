package org.manwright.internal.git.config;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * One value of a key.
 *
 * @param key in canonical case
 * @param value null for a key that stands alone, which means true
 * @param origin as {@code --show-origin} prints it
 */
public record Setting(String key, @Nullable String value, String scope, String origin) {
    private static final Pattern NUMBER =
            Pattern.compile("([-+]?(?:0[xX]\\p{XDigit}{1,15}|0[0-7]{0,17}|[1-9]\\d{0,17}))([kKmMgG]?)");

    public String text() {
        return value == null ? "" : value;
    }

    /** The value as a truth value, if it is one. */
    public Optional<Boolean> truth() {
        return switch (value == null ? "true" : value.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> Optional.of(true);
            case "false", "no", "off", "" -> Optional.of(false);
            default -> NUMBER.matcher(text()).matches() ? Optional.of(asNumber() != 0) : Optional.empty();
        };
    }

    public boolean asBoolean() {
        return truth().orElseThrow(
                        () -> GitException.fatal("bad boolean config value '" + value + "' for '" + key + "'"));
    }

    /** The value, which must be one of these. Git's complaint about another depends on the key. */
    public String oneOf(String... known) {
        if (!List.of(known).contains(text())) {
            throw new UnsupportedException("the setting " + key + "=" + text());
        }
        return text();
    }

    public long asNumber() {
        Matcher number = NUMBER.matcher(text());
        if (!number.matches()) {
            throw badNumber("invalid unit");
        }
        String unit = number.group(2).toLowerCase(Locale.ROOT);
        long amount = Long.decode(number.group(1));
        int shift = unit.isEmpty() ? 0 : 10 * ("kmg".indexOf(unit) + 1);
        if (amount << shift >> shift != amount) {
            throw badNumber("out of range");
        }
        return amount << shift;
    }

    private GitException badNumber(String fault) {
        String place = origin.startsWith("file:") ? " in file " + origin.substring(5) : "";
        return GitException.fatal("bad numeric config value '" + text() + "' for '" + key + "'" + place + ": " + fault);
    }
}
