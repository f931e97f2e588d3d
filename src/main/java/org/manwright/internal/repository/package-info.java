/** Reads the Git repository that a manual lives in, through JGit. */
package org.manwright.internal.repository;
