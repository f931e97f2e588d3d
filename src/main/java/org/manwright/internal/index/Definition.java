package org.manwright.internal.index;

import java.util.List;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Text;

/**
 * Something that a page names and then describes.
 *
 * @param name as the page spells it: {@code --amend}, {@code branch.<name>.remote}, {@code GIT_DIR}
 * @param anchor its id in the page's HTML, which no other place there has
 * @param term the text that names it; one term may name several things
 * @param description shared by all the terms of one entry
 */
public record Definition(Kind kind, String name, String anchor, Page page, Text term, List<Block> description) {
    public enum Kind {
        OPTION("option"),
        CONFIG_KEY("config-"),
        ENVIRONMENT("env-"),
        GLOSSARY_TERM("term-"),
        /** Any other term of a description list, such as a subcommand or a value. */
        ITEM("item-");

        private final String prefix;

        Kind(String prefix) {
            this.prefix = prefix;
        }

        String prefix() {
            return prefix;
        }
    }

    public Position position() {
        return term.source().isEmpty() ? page.position() : term.source().get(0).position();
    }

    /** The first paragraph of the description on one line, cut at a word if it is longer than the limit. */
    public String summary(int limit) {
        return Words.opening(description, limit);
    }
}
