package org.manwright.internal.shell.tools;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The order of {@code sort -V}: runs of digits compare as numbers, a tilde comes first, and suffixes count last. */
final class VersionOrder {
    private static final Pattern SUFFIX = Pattern.compile("(?<=.)(\\.[A-Za-z~][A-Za-z0-9~]*)+$");
    private static final Pattern RUN = Pattern.compile("(\\D*)(\\d*)");

    private VersionOrder() {}

    static int compare(String left, String right) {
        int order = Integer.compare(rank(left), rank(right));
        if (order == 0) {
            order = compareRuns(
                    SUFFIX.matcher(left).replaceFirst(""), SUFFIX.matcher(right).replaceFirst(""));
        }
        return order == 0 ? compareRuns(left, right) : order;
    }

    private static int rank(String name) {
        int special = List.of("", ".", "..").indexOf(name);
        return special >= 0 ? special : name.startsWith(".") ? 3 : 4;
    }

    private static int compareRuns(String left, String right) {
        Matcher one = RUN.matcher(left);
        Matcher other = RUN.matcher(right);
        int order = 0;
        int leftAt = 0;
        int rightAt = 0;
        while (order == 0
                && (leftAt < left.length() || rightAt < right.length())
                && one.find(leftAt)
                && other.find(rightAt)) {
            int length = Math.max(one.group(1).length(), other.group(1).length());
            for (int index = 0; index < length && order == 0; index++) {
                order = weight(left, leftAt + index, one.end(1)) - weight(right, rightAt + index, other.end(1));
            }
            if (order == 0) {
                order = new BigInteger("0" + one.group(2)).compareTo(new BigInteger("0" + other.group(2)));
            }
            leftAt = one.end();
            rightAt = other.end();
        }
        return order;
    }

    private static int weight(String text, int index, int end) {
        if (index >= end) {
            return 0;
        }
        char character = text.charAt(index);
        return character == '~' ? -1 : character < 128 && Character.isLetter(character) ? character : character + 256;
    }
}
