/** Finds a manual's files, decodes them, and tells pages from fragments. */
package org.manwright.internal.source;
