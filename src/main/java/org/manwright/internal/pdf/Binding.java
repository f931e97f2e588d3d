package org.manwright.internal.pdf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.Page;

/** What the pages of one volume share while they are turned into nodes. */
final class Binding {
    private final Destinations destinations;
    private final Assets assets;
    private final Node inlines = new Node("inlines");
    private final List<Position> places = new ArrayList<>();
    private final Map<String, String> namedNotes = new HashMap<>();
    private int inlineCount;
    private int noteCount;

    Binding(Destinations destinations, Assets assets) {
        this.destinations = destinations;
        this.assets = assets;
    }

    Destinations destinations() {
        return destinations;
    }

    Assets assets() {
        return assets;
    }

    /** Some spans depend on the theme or on where they land. This returns the mark that stands in until then. */
    String defer(Node inline) {
        inlines.add(inline);
        return "\u0002" + inlineCount++ + "\u0003";
    }

    String footnote(Page page, @Nullable String name, Supplier<String> text) {
        String known = name == null ? null : namedNotes.get(page.path() + "#" + name);
        if (known != null) {
            return defer(new Node("footnote").with("index", known).with("type", "xref"));
        }
        String number = String.valueOf(++noteCount);
        if (name != null) {
            namedNotes.put(page.path() + "#" + name, number);
        }
        return defer(new Node("footnote").with("index", number).with("text", text.get()));
    }

    /** The number by which the converter's messages name this position. */
    int place(Position position) {
        places.add(position);
        return places.size() - 1;
    }

    List<Position> places() {
        return List.copyOf(places);
    }

    Node inlines() {
        return inlines;
    }
}
