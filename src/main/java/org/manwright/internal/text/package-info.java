/** Reads and writes text files as people save them, and matches text against patterns. */
package org.manwright.internal.text;
