/** The language of {@code awk}, as Debian's mawk runs it: text is bytes, and numbers are doubles. */
package org.manwright.internal.shell.awk;
