package org.manwright.internal.model;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Position;

/**
 * One document, with its includes in place.
 *
 * @param path from the source folder, with slashes and without extension
 * @param position the line of its title
 * @param man present exactly for a man page
 */
public record Page(
        String path,
        Position position,
        PageKind kind,
        @Nullable String id,
        Text title,
        Header header,
        @Nullable ManHeading man,
        List<Block> blocks) {
    public Path file() {
        return position.file();
    }

    /** Visits every block in reading order, hidden ones too. */
    public void forEachBlock(Consumer<Block> action) {
        Block.walk(blocks, action);
    }

    /** Visits all inline content, titles too. */
    public void forEachText(Consumer<Text> action) {
        action.accept(title);
        if (man != null) {
            action.accept(man.purpose());
        }
        forEachBlock(block -> {
            action.accept(block.info().title());
            block.texts().forEach(action);
        });
    }
}
