package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Path;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.text.Quoting;

/** {@code realpath}: a path with every link followed. */
final class Realpath extends Tool {
    Realpath() {
        super("realpath", "-e|--canonicalize-existing -m|--canonicalize-missing --relative-to=");
    }

    /** The path with every link followed, whether or not it exists. */
    static String anywhere(Call call, String name) throws IOException {
        return call.world()
                .display(call.disk()
                        .follow(call.world()
                                .display(call.world().resolve(call.disk().directory(), name))));
    }

    static String relative(String base, String path) {
        return base.equals(path) ? "." : Path.of(base).relativize(Path.of(path)).toString();
    }

    /** All but the last name must exist, unless {@code -e} or {@code -m} says otherwise. */
    static String canonical(Call call, String name) throws IOException {
        String mode = call.arguments().last("-e", "-m", "-f");
        if (mode.equals("-m")) {
            return anywhere(call, name);
        }
        String path = call.world().display(call.disk().follow(name));
        Disk.attributes(call.disk().follow(mode.equals("-e") ? path : PathNames.parent(path) + "/"));
        return path;
    }

    @Override
    void run(Call call) throws IOException {
        for (String name : call.required("operand")) {
            try {
                String path = canonical(call, name);
                call.println(
                        call.has("--relative-to")
                                ? relative(canonical(call, call.value("--relative-to", "")), path)
                                : path);
            } catch (IOException fault) {
                call.fail(Quoting.ifNeeded(name), fault);
            }
        }
    }
}
