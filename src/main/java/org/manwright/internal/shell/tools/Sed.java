package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Memory;

/** {@code sed}: edits a stream of lines by a script. */
final class Sed extends Tool {
    Sed() {
        super(
                "sed",
                "-n|--quiet|--silent -e|--expression= -f|--file= -E|-r|--regexp-extended -i|--in-place=? -s|--separate -z|--null-data -u|--unbuffered");
    }

    @Override
    void run(Call call) throws IOException {
        List<String> files = new ArrayList<>(call.operands());
        List<String> pieces = new ArrayList<>();
        for (Arguments.Given option : call.arguments().options()) {
            if (option.name().equals("-e") || option.name().equals("-f")) {
                pieces.add(option.name().equals("-e") ? option.value() : call.text(option.value()));
            }
        }
        if (pieces.isEmpty() && !files.isEmpty()) {
            pieces.add(files.remove(0));
        }
        if (pieces.isEmpty() || call.value("-i", "").matches(".*[*/].*")) {
            throw call.unsupported("without a script, or with this use of -i");
        }
        String script = String.join("\n", pieces);
        boolean quiet = call.has("-n") || script.equals("#n") || script.startsWith("#n\n");
        SedEditor editor = new SedEditor(call, new SedParser(script, call).commands(), quiet);
        if (call.has("-i") && files.isEmpty()) {
            throw call.stop(4, "no input files");
        }
        editor.emptyFiles();
        List<String> inputs = files.isEmpty() ? List.of("-") : files;
        if (call.has("-i") || call.has("-s")) {
            for (int index = 0; index < inputs.size() && !editor.hasQuit(); index++) {
                editSeparately(call, editor, inputs.get(index));
            }
        } else {
            edit(call, editor, inputs, call::print);
        }
    }

    private static void edit(Call call, SedEditor editor, List<String> names, TextSink sink) throws IOException {
        try (SedInput input = new SedInput(call, names)) {
            editor.edit(input, sink);
        }
    }

    private static void editSeparately(Call call, SedEditor editor, String name) throws IOException {
        PosixFileAttributes old = call.has("-i") ? call.disk().find(name, true) : null;
        if (old == null) {
            edit(call, editor, List.of(name), call::print);
            return;
        } else if (old.isDirectory()) {
            throw call.stop(4, "couldn't edit " + name + ": not a regular file");
        }
        StringBuilder text = new StringBuilder();
        edit(
                call,
                editor,
                List.of(name),
                piece -> Memory.checkText(text.append(piece).length()));
        Path file = call.disk().changeable(call.disk().entry(name));
        String suffix = call.value("-i", "");
        // The new file is made while the old one exists, so that it has another inode, which git notices.
        Path edited = Files.createTempFile(call.disk().fresh(file).getParent(), "sed", "");
        try {
            byte[] content = Bytes.encode(text.toString());
            call.disk().world().charge(content.length);
            Files.write(edited, content);
            Files.setPosixFilePermissions(edited, old.permissions());
            if (!suffix.isEmpty()) {
                Files.move(file, call.disk().fresh(call.disk().entry(name + suffix)), StandardCopyOption.ATOMIC_MOVE);
            }
            Files.move(edited, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(edited);
        }
    }
}
