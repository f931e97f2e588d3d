package org.manwright.internal.html;

import org.manwright.internal.examples.Verdict;

/**
 * What became of an example's commands, taken together.
 *
 * @param id the anchor of the example
 * @param verdict that of the command that fared worst
 * @param label the words that the reader sees
 * @param reason may be empty
 */
public record ExampleMark(String id, Verdict verdict, String label, String reason) {}
