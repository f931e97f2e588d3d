/** Judges a command without running it: whether it can run, and whether the manual documents what it uses. */
package org.manwright.internal.examples.check;
