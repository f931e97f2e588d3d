/** The shell examples of a manual, and what verifying them finds. */
package org.manwright.internal.examples;
