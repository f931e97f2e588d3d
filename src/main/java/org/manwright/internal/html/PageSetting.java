package org.manwright.internal.html;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.manwright.internal.config.Autolink;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.index.Definition;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Text;

/**
 * All that the writer needs to know beyond the blocks themselves.
 *
 * @param definitions what a term defines
 * @param marks by the position of the example's block
 */
public record PageSetting(
        Page page,
        Links links,
        Function<Text, List<Definition>> definitions,
        List<Autolink> autolinks,
        Map<Position, ExampleMark> marks) {}
