/** Reads unified diffs and applies them to the working tree or the index. */
package org.manwright.internal.git.patch;
