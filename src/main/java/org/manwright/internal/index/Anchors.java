package org.manwright.internal.index;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.BlockInfo;
import org.manwright.internal.model.DefinitionList;
import org.manwright.internal.model.ManHeading;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Qanda;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Text;

/** Collects the ids of a page. Of two alike, the first counts. */
final class Anchors {
    /** Every reference repeats the label, so a huge one would multiply. */
    private static final int LONGEST_LABEL = 1000;

    private final Page page;
    private final Map<String, Target> targets = new LinkedHashMap<>();

    private Anchors(Page page) {
        this.page = page;
    }

    static Map<String, Target> of(Page page) {
        Anchors anchors = new Anchors(page);
        anchors.add(page.id(), page.title().spans());
        anchors.inline(page.title(), page.title().spans());
        ManHeading man = page.man();
        if (man != null) {
            anchors.add(man.labelId(), Text.of(man.label()).spans());
            anchors.inline(man.purpose(), List.of());
        }
        anchors.blocks(page.blocks());
        return anchors.targets;
    }

    private void blocks(List<Block> blocks) {
        for (Block block : blocks) {
            BlockInfo info = block.info();
            if (info.isHidden()) {
                continue;
            }
            add(
                    info.id(),
                    info.referenceText().isEmpty()
                            ? impliedLabel(block)
                            : info.referenceText().spans());
            inline(info.title(), info.title().spans());
            if (block instanceof Qanda qanda) {
                qanda.entries()
                        .forEach(entry ->
                                add(entry.id(), entry.questions().get(0).spans()));
            }
            boolean terms = block instanceof DefinitionList || block instanceof Qanda;
            block.texts().forEach(text -> inline(text, terms ? text.spans() : List.of()));
            blocks(block.children());
        }
    }

    /** An anchor above a description list is meant for its first term. */
    private static List<Span> impliedLabel(Block block) {
        boolean terms = block instanceof DefinitionList
                && block.info().title().isEmpty()
                && !block.texts().isEmpty();
        return (terms ? block.texts().get(0) : block.info().title()).spans();
    }

    private void inline(Text text, List<Span> label) {
        text.forEachSpan(span -> {
            if (span instanceof Span.Anchor anchor) {
                add(
                        anchor.id(),
                        anchor.citation()
                                ? Text.of(anchor.plain()).spans()
                                : anchor.label().isEmpty() ? label : anchor.label());
            } else if (span instanceof Span.Styled styled && styled.id() != null) {
                add(styled.id(), styled.children());
            }
        });
    }

    private void add(@Nullable String id, List<Span> label) {
        if (id != null && !targets.containsKey(id)) {
            List<Span> words = Labels.of(label);
            targets.put(
                    id,
                    new Target(
                            page,
                            id,
                            words.isEmpty() || Span.plain(words).length() > LONGEST_LABEL
                                    ? Text.of("[" + id + "]").spans()
                                    : words));
        }
    }
}
