package org.manwright.internal.examples.match;

import java.util.function.Predicate;

/**
 * How one command's output is compared.
 *
 * @param fromGit whether the command calls Git, whose short and relative dates are too plain to assume elsewhere
 * @param isObject says whether a real word that could as well be a number names an object
 */
public record Rules(boolean exact, boolean unordered, boolean fromGit, Predicate<String> isObject) {
    public static final Rules DEFAULT = new Rules(false, false, false, word -> false);
}
