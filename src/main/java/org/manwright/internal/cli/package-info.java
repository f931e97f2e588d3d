/** The command line: one class for each subcommand. */
package org.manwright.internal.cli;
