package org.manwright.internal.asciidoc.extension;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.asciidoctor.ast.Block;
import org.asciidoctor.ast.DescriptionList;
import org.asciidoctor.ast.DescriptionListEntry;
import org.asciidoctor.ast.Document;
import org.asciidoctor.ast.ListItem;
import org.asciidoctor.ast.StructuralNode;
import org.asciidoctor.extension.Treeprocessor;
import org.asciidoctor.jruby.internal.RubyObjectWrapper;
import org.jruby.RubyHash;

/**
 * Keeps a qanda list whole. Asciidoctor ends it at a source block that has no {@code +} before it, and at an anchor
 * line above a question; the rest then becomes a plain description list.
 */
public final class QandaRepair extends Treeprocessor {
    @Override
    public Document process(Document document) {
        for (StructuralNode node : document.findBy(
                new HashMap<>(Map.of("context", ":dlist", "style", "qanda", "traverse_documents", true)))) {
            if (node.getParent() instanceof StructuralNode parent) {
                repairAmong(parent.getBlocks());
            }
        }
        return document;
    }

    // Not indexOf: JRuby's gives a wrong index in an array that has been shifted.
    private void repairAmong(List<StructuralNode> siblings) {
        for (int at = 0; at < siblings.size(); at++) {
            if (siblings.get(at) instanceof DescriptionList list && "qanda".equals(list.getStyle())) {
                repair(list, siblings, at + 1);
            }
        }
    }

    private void repair(DescriptionList list, List<StructuralNode> siblings, int next) {
        if (hasAnchorBelowStyle(list)) {
            anchorFirstQuestion(list);
        }
        boolean afterCode = false;
        while (next < siblings.size()) {
            StructuralNode node = siblings.get(next);
            if (node instanceof DescriptionList rest && continues(rest, afterCode)) {
                if (rest.getId() != null) {
                    anchorFirstQuestion(rest);
                }
                rest.getItems().forEach(list.getItems()::add);
                afterCode = false;
            } else if (isCode(node) || (afterCode && joinsByPlus(node))) {
                lastAnswer(list).append(node);
                afterCode = true;
            } else if (afterCode
                    && node instanceof Block block
                    && block.getSource().equals("+")) {
                siblings.remove(next);
                if (next == siblings.size()) {
                    return;
                }
                lastAnswer(list).append(siblings.get(next));
            } else {
                return;
            }
            siblings.remove(next);
        }
    }

    /** The attributes keep the order of their lines. An anchor above {@code [qanda]} names the list. */
    private static boolean hasAnchorBelowStyle(DescriptionList list) {
        List<?> names = ((RubyHash) ((RubyObjectWrapper) list).getRubyProperty("attributes")).keys();
        return list.getId() != null && list.getTitle() == null && names.indexOf("id") > names.indexOf("style");
    }

    private static boolean continues(DescriptionList rest, boolean afterCode) {
        return rest.getStyle() == null && rest.getTitle() == null && (afterCode || rest.getId() != null);
    }

    private static boolean isCode(StructuralNode node) {
        return node.getContext().equals("listing") || node.getContext().equals("literal");
    }

    /** Once the list has ended, a {@code +} is the first line of the paragraph that it was meant to attach. */
    private static boolean joinsByPlus(StructuralNode node) {
        if (node instanceof Block block
                && block.getContext().equals("paragraph")
                && block.getSource().startsWith("+\n")) {
            block.setSource(block.getSource().substring(2));
            return true;
        }
        return false;
    }

    private ListItem lastAnswer(DescriptionList list) {
        DescriptionListEntry last = list.getItems().get(list.getItems().size() - 1);
        if (last.getDescription() == null) {
            last.setDescription(createListItem(list, ""));
        }
        return last.getDescription();
    }

    private static void anchorFirstQuestion(DescriptionList list) {
        ListItem question = list.getItems().get(0).getTerms().get(0);
        // References look the id up in the catalog, which still names the list.
        Object label = list.getAttributes().get("reftext");
        list.setAttribute("reftext", label == null ? question.getSource() : label, true);
        question.setSource("[[" + list.getId() + (label == null ? "" : "," + label) + "]]" + question.getSource());
        list.setId(null);
    }
}
