package org.manwright.internal.roff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.index.ManualIndex;
import org.manwright.internal.model.Imprint;
import org.manwright.internal.model.ManHeading;
import org.manwright.internal.model.Page;
import org.manwright.internal.output.Output;

/** The files of the man format: each page, and a {@code .so} alias for each further name on its NAME line. */
public final class ManPages {
    private ManPages() {}

    /** The key of a page's file comes from {@code keys}. */
    public static List<Output> outputs(
            ManualIndex index, Imprint imprint, Function<Page, String> keys, Consumer<Diagnostic> faults) {
        Map<String, Page> owners = new LinkedHashMap<>();
        List<Output> outputs = new ArrayList<>();
        for (Page page : index.pages()) {
            ManHeading man = page.man();
            if (man == null) {
                continue;
            }
            String path = path(man.name(), man.section());
            Page other = owners.putIfAbsent(path, page);
            if (other == null) {
                outputs.add(Output.text(file(man), keys.apply(page), () -> ManPageWriter.write(page, index, imprint)));
            } else {
                faults.accept(Diagnostic.error(
                        page.position(),
                        "duplicate-page",
                        "the man page " + man.reference() + " is also the title of "
                                + other.file().getFileName(),
                        "Give one of them another name or section."));
            }
        }
        for (Map.Entry<String, Page> owner : List.copyOf(owners.entrySet())) {
            ManHeading man = Objects.requireNonNull(owner.getValue().man());
            for (String name : man.names()) {
                String path = path(name, man.section());
                // On some file systems a name that differs only in case is the page itself.
                if (!path.equalsIgnoreCase(owner.getKey()) && owners.putIfAbsent(path, owner.getValue()) == null) {
                    outputs.add(Output.of("man/" + path, (".so " + owner.getKey() + "\n").getBytes(UTF_8)));
                }
            }
        }
        return outputs;
    }

    /** The page's file, from the output folder. */
    public static String file(ManHeading man) {
        return "man/" + path(man.name(), man.section());
    }

    /** Section 3pm lives in man3. A name is one file name, whatever its page says. */
    private static String path(String name, String section) {
        String file = name.replaceAll("[/\\\\\\s]", "_");
        return "man" + section.charAt(0) + "/" + file.substring(0, Math.min(file.length(), 100)) + "." + section;
    }
}
