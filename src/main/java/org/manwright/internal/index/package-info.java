/** Knows every page and anchor of a manual, and where each link leads. */
package org.manwright.internal.index;
