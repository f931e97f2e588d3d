/** Commits as text: dates, messages, decorations and the pretty formats. */
package org.manwright.internal.git.format;
