/** Tells people and machines the verdicts, and remembers the failures that are known. */
package org.manwright.internal.examples.report;
