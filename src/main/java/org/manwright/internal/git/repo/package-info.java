/** A repository in the embedded world: its objects, refs, index and working files. */
package org.manwright.internal.git.repo;
