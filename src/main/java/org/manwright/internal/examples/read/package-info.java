/** Finds the examples of a page, and groups them into sessions. */
package org.manwright.internal.examples.read;
