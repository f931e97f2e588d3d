/** The commands that start a repository, stage files, commit and switch branches. */
package org.manwright.internal.git.command.everyday;
