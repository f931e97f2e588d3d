/** The working tree against the index: pathspecs, ignore rules, untracked files and checking out. */
package org.manwright.internal.git.worktree;
