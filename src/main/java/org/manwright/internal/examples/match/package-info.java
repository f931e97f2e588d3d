/** Compares the output that a page shows with the output that a command printed. */
package org.manwright.internal.examples.match;
