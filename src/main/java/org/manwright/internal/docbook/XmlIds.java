package org.manwright.internal.docbook;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The ids of one document. Each is an XML name and is given out once. */
final class XmlIds {
    private final Set<String> claimed = new HashSet<>();

    /** Null if there is no id, or an earlier element has it. */
    @Nullable
    String claim(@Nullable String id) {
        return id == null || id.isEmpty() || !claimed.add(name(id)) ? null : name(id);
    }

    boolean isClaimed(String id) {
        return claimed.contains(name(id));
    }

    /** Validators disagree on which characters a name may hold, so only those that all accept are kept. */
    static String name(String id) {
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < id.length(); i++) {
            char c = id.charAt(i);
            boolean letter = c == '_'
                    || (Character.isLetter(c)
                            && (c < 0x80
                                    || (c >= 0xc0 && c <= 0x131)
                                    || (c >= 0x410 && c <= 0x44f)
                                    || (c >= 0x4e00 && c <= 0x9fa5)));
            if (letter || (c >= '0' && c <= '9') || c == '-' || c == '.') {
                name.append(i == 0 && !letter ? "_" : "").append(c);
            } else {
                name.append("_u").append(Integer.toHexString(c));
            }
        }
        return name.toString();
    }
}
