/** The embedded {@code git}: its entry point, global options and list of commands. */
package org.manwright.internal.git;
