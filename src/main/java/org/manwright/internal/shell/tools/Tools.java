package org.manwright.internal.shell.tools;

import java.util.List;

/** The list of tools. */
public final class Tools {
    private Tools() {}

    public static List<Tool> all() {
        return List.of(new Cat(), new Mkdir(), new Touch(), new Head(), new Tail(), new Rm());
    }
}
