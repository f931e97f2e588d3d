package org.manwright.internal.git.action;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.git.config.Configuration;

/**
 * The order of {@code --sort=version:refname}. Runs of digits compare as numbers, unless they start with a zero.
 *
 * @param suffixes those of {@code versionsort.suffix}, which sort before the release and in this order
 */
public record VersionOrder(List<String> suffixes) implements Comparator<String> {
    private static final Pattern PART = Pattern.compile("\\d+|\\D");

    public static VersionOrder of(Configuration config) {
        List<String> suffixes = config.values("versionsort.suffix");
        return new VersionOrder(suffixes.isEmpty() ? config.values("versionsort.prereleaseSuffix") : suffixes);
    }

    @Override
    public int compare(String left, String right) {
        int parting = Arrays.mismatch(left.toCharArray(), right.toCharArray());
        int bySuffix = parting < 0 ? 0 : Integer.compare(rank(left, parting), rank(right, parting));
        if (bySuffix != 0) {
            return bySuffix;
        }
        Matcher one = PART.matcher(left);
        Matcher other = PART.matcher(right);
        while (one.find() && other.find()) {
            boolean numbers = one.group().matches("[1-9]\\d*") && other.group().matches("[1-9]\\d*");
            int order = numbers && one.group().length() != other.group().length()
                    ? one.group().length() - other.group().length()
                    : fraction(one.group()).compareTo(fraction(other.group()));
            if (order != 0) {
                return order;
            }
        }
        return left.length() - right.length();
    }

    /** Zeros alone sort after the fractions that start with them: 00, 01, 09, 0, 1. */
    private static String fraction(String part) {
        return part.matches("0+") ? part + "~" : part;
    }

    /** The place in the list of the earliest, and then the longest, suffix that touches the point where two names part. */
    private int rank(String name, int parting) {
        ToIntFunction<String> start = suffix -> name.indexOf(suffix, Math.max(0, parting - suffix.length()));
        return suffixes.stream()
                .filter(suffix -> start.applyAsInt(suffix) >= 0 && start.applyAsInt(suffix) <= parting)
                .min(Comparator.comparingInt(start).thenComparingInt(suffix -> -suffix.length()))
                .map(suffixes::indexOf)
                .orElse(suffixes.size());
    }
}
