/** Faults in a user's files, as values with a position, and how they are printed. */
package org.manwright.internal.diagnostic;
