package org.manwright.internal.source;

import java.nio.charset.Charset;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.UnsupportedCharsetException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.manwright.internal.config.Config;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.text.Digest;
import org.manwright.internal.text.TextFile;

/** Finds what an include directive names: beside its file, in an include folder, or among the command lists. */
public final class Includes {
    private static final Pattern URL = Pattern.compile("[a-zA-Z][a-zA-Z0-9.+-]+://.*");

    private final Path root;
    private final List<Path> folders;
    private final Boundary boundary;
    private final SourceFiles files;
    private final CommandIncludes commands;
    private final Set<Path> tried = ConcurrentHashMap.newKeySet();

    /** A file, or generated lines. */
    public sealed interface Found {
        String digest();

        record Stored(SourceFile file) implements Found {
            @Override
            public String digest() {
                return file.digest();
            }
        }

        record Generated(List<SourceLine> lines) implements Found {
            @Override
            public String digest() {
                return Digest.ofParts(lines.stream()
                        .map(line -> line.text() + "@" + line.position().line())
                        .toList());
            }
        }
    }

    public Includes(Path root, List<Path> folders, Boundary boundary, SourceFiles files, CommandIncludes commands) {
        this.root = root;
        this.folders = folders;
        this.boundary = boundary;
        this.files = files;
        this.commands = commands;
    }

    /**
     * Looks for a target.
     *
     * @param encoding the one that the directive names, or empty
     * @throws RefusalException if the target exists and may not or cannot be read
     */
    public Optional<Found> find(String target, String encoding, Position directive) {
        if (URL.matcher(target).matches()) {
            throw new RefusalException(
                    directive,
                    "remote-include",
                    "'" + target + "' is a URL, and nothing is fetched",
                    "Keep a copy in the source folder, and include that.");
        }
        for (Path candidate : candidates(target, directive)) {
            tried.add(candidate);
            if (boundary.isFile(candidate)) {
                boundary.require(candidate, directive);
                return Optional.of(new Found.Stored(
                        encoding.isEmpty() ? files.read(candidate) : read(candidate, encoding, directive)));
            }
        }
        return commands.generate(target, directive).map(Found.Generated::new);
    }

    /** Every place where a target has been looked for. */
    public Set<Path> tried() {
        return Set.copyOf(tried);
    }

    public Diagnostic missing(String target, Position directive) {
        String remedy = "Correct the path. If a script of the project generates the file, run it first, and name its"
                + " folder with -I DIR or -a build_dir=DIR.";
        if (CommandIncludes.isCommandList(target)) {
            remedy = commands.categories().isEmpty()
                    ? "Put a " + CommandList.FILE_NAME
                            + " in or above the source folder, or name the file's folder with -I DIR or -a build_dir=DIR."
                    : "Give some command this category in " + CommandList.FILE_NAME + ", which has: "
                            + String.join(", ", commands.categories()) + ".";
        } else if (target.contains("{")) {
            remedy = "Define the attribute in the page, in " + Config.FILE_NAME + " or with -a NAME=VALUE.";
        }
        return Diagnostic.error(
                directive,
                "missing-include",
                "the included file '" + target.replaceFirst("^\\./", "") + "' does not exist",
                remedy);
    }

    private List<Path> candidates(String target, Position directive) {
        List<Path> candidates = new ArrayList<>();
        try {
            candidates.add(directive.file().resolveSibling(target).normalize());
            // {build_dir} is "." unless it is set, and means the source folder from any file.
            if (target.startsWith("./")) {
                candidates.add(root.resolve(target).normalize());
            }
            for (Path folder : folders) {
                candidates.add(folder.resolve(target).normalize());
            }
        } catch (InvalidPathException e) {
            return List.of();
        }
        return candidates;
    }

    private static SourceFile read(Path path, String encoding, Position directive) {
        try {
            byte[] bytes = TextFile.bytes(path);
            String text = TextFile.declared(path, bytes, 0, Charset.forName(encoding));
            return new SourceFile(path, text.replaceFirst("^\ufeff", ""), Digest.of(bytes), List.of());
        } catch (IllegalCharsetNameException | UnsupportedCharsetException e) {
            throw new RefusalException(
                    directive,
                    "encoding",
                    "the encoding '" + encoding + "' is unknown",
                    "Use a name such as UTF-8 or ISO-8859-1.");
        }
    }
}
