/** Three-way merges of texts, trees and commits. */
package org.manwright.internal.git.merge;
