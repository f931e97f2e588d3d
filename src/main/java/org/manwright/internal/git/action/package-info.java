/** The steps that several commands share: making a repository, a branch or a commit, switching, and telling the status. */
package org.manwright.internal.git.action;
