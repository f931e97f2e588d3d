/** The small languages that the shell and its tools share: wildcards, regular expressions, escapes and printf. */
package org.manwright.internal.shell.text;
