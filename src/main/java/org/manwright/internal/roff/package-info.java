/** Writes man pages in the man macros, with tbl for tables. */
package org.manwright.internal.roff;
