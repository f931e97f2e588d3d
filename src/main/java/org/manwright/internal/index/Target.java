package org.manwright.internal.index;

import java.util.List;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Span;

/**
 * A place that a reference leads to.
 *
 * @param id empty for the top of the page
 * @param label what a reference without words of its own shows; it holds no links, anchors or notes
 */
public record Target(Page page, String id, List<Span> label) {}
