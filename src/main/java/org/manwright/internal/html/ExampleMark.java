package org.manwright.internal.html;

/**
 * What became of an example's commands, taken together.
 *
 * @param verdict {@code passed}, {@code failed}, {@code checked}, {@code skipped} or {@code blocked}
 * @param label the words that the reader sees
 * @param reason may be empty
 */
public record ExampleMark(String verdict, String label, String reason) {}
