/** The shell's grammar: text in, a tree out. Nothing here runs a command. */
package org.manwright.internal.shell.syntax;
