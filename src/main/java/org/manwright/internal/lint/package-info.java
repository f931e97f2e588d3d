/** Finds markup that does not do what its author meant, and faults in a manual's structure. */
package org.manwright.internal.lint;
