/** Reads and writes text files as people save them. */
package org.manwright.internal.text;
