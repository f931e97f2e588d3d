package org.manwright.internal.asciidoc.extension;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.asciidoctor.ast.Block;
import org.asciidoctor.ast.StructuralNode;
import org.asciidoctor.extension.BlockProcessor;
import org.asciidoctor.extension.Reader;

/** The {@code [synopsis]} style: a command's grammar, in which no character is markup. */
public final class SynopsisBlock extends BlockProcessor {
    /** The option that marks the literal block which this makes. */
    public static final String OPTION = "synopsis-option";

    public SynopsisBlock() {
        super(
                "synopsis",
                new HashMap<>(Map.of(
                        "contexts",
                        List.of(":paragraph", ":listing", ":literal", ":open"),
                        "content_model",
                        ":simple")));
    }

    @Override
    public Object process(StructuralNode parent, Reader reader, Map<String, Object> attributes) {
        Map<String, Object> marked = new HashMap<>(attributes);
        marked.put(OPTION, "");
        marked.put("subs", "specialcharacters,attributes");
        Block block = createBlock(parent, "literal", reader.readLines(), marked);
        block.setStyle("literal");
        return block;
    }
}
