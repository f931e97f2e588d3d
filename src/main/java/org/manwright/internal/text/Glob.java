package org.manwright.internal.text;

import java.util.List;

/** A pattern for slash-separated names: {@code *} and {@code ?} stay within a folder, {@code **} crosses folders. */
public record Glob(String pattern) {
    public boolean matches(String name) {
        // reached[i]: the pattern so far can end after i characters of the name.
        boolean[] reached = new boolean[name.length() + 1];
        reached[0] = true;
        int at = 0;
        while (at < pattern.length()) {
            String token = token(at);
            reached = step(token, reached, name);
            at += token.length();
        }
        return reached[name.length()];
    }

    public static boolean anyMatches(List<Glob> globs, String name) {
        return globs.stream().anyMatch(glob -> glob.matches(name));
    }

    private String token(int at) {
        int length = pattern.startsWith("**/", at) ? 3 : pattern.startsWith("**", at) ? 2 : 1;
        return pattern.substring(at, at + length);
    }

    private static boolean[] step(String token, boolean[] before, String name) {
        boolean[] after = new boolean[before.length];
        boolean earlier = false;
        for (int i = 0; i < before.length; i++) {
            char last = i == 0 ? 0 : name.charAt(i - 1);
            after[i] = switch (token) {
                case "**/" -> before[i] || (earlier && last == '/');
                case "**" -> before[i] || earlier;
                case "*" -> before[i] || (i > 0 && after[i - 1] && last != '/');
                case "?" -> i > 0 && before[i - 1] && last != '/';
                default -> i > 0 && before[i - 1] && last == token.charAt(0);
            };
            earlier |= before[i];
        }
        return after;
    }
}
