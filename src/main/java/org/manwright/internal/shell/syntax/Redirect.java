package org.manwright.internal.shell.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A redirection.
 *
 * @param descriptor the number before the operator, or the operator's default
 * @param operator as written, such as {@code >>} or {@code <<-}
 * @param target the file, the descriptor, or a here-document's delimiter
 */
public record Redirect(
        int descriptor,
        String operator,
        Word target,
        @Nullable HereDocument document) {}
