/** Runs work in parallel, and times it. */
package org.manwright.internal.work;
