package org.manwright.internal.pdf;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.index.Urls;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Picture;
import org.manwright.internal.project.Project;
import org.manwright.internal.text.Digest;
import org.manwright.internal.text.FileFailure;
import org.manwright.internal.text.TextFile;

/** The files that typesetting one volume may read: the theme's, and the images of its pages. */
final class Assets {
    private static final Pattern IMAGE = Pattern.compile("(?i).*\\.(png|jpe?g|svg)");
    private static final Pattern THEME_FILE = Pattern.compile("(?i).*\\.(ya?ml|ttf|otf|png|jpe?g|svg|pdf)");
    private static final Pattern DATA = Pattern.compile("data:image/(png|jpe?g|svg\\+xml);base64,[A-Za-z0-9+/=]+");

    private final Project project;
    private final Consumer<Diagnostic> faults;
    private final Map<Path, String> digests = new TreeMap<>();

    Assets(Project project, Consumer<Diagnostic> faults) {
        this.project = project;
        this.faults = faults;
    }

    /** A theme may use the fonts, images and other themes in its own folder and below. */
    void addTheme(Path theme) {
        project.boundary().require(theme, new Position(theme, 0));
        add(theme);
        addFolder(Objects.requireNonNull(theme.getParent()));
    }

    private void addFolder(Path folder) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                if (THEME_FILE.matcher(name).matches()
                        && Files.isRegularFile(entry)
                        && project.boundary().contains(entry)) {
                    add(entry);
                } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                        && !name.matches("\\..*|_build|node_modules")
                        && !entry.equals(project.options().output())) {
                    addFolder(entry);
                }
            }
        } catch (IOException e) {
            throw new RefusalException(
                    new Position(folder, 0),
                    "pdf-theme",
                    "the PDF theme's folder cannot be read: " + FileFailure.reason(e),
                    "Check that you may read it.");
        }
    }

    /** The target to embed. Without one the fault has been reported, and the alternative text stands in. */
    Optional<String> image(Page page, Picture picture) {
        String target = picture.target();
        if (DATA.matcher(target).matches()) {
            return Optional.of(target);
        }
        if (Urls.isAbsolute(target)) {
            return leftOut(picture, "is a URL, and nothing is fetched", "Keep a copy in the source folder.");
        }
        if (!IMAGE.matcher(target).matches()) {
            return leftOut(picture, "has a format that cannot be embedded", "Convert it to PNG, JPEG or SVG.");
        }
        try {
            Path file = page.file().resolveSibling(target).normalize();
            if (!project.boundary().isFile(file)) {
                return leftOut(picture, "does not exist", "Give its path from the page's folder.");
            }
            project.boundary().require(file, picture.position());
            add(file);
            return Optional.of(file.toString());
        } catch (InvalidPathException e) {
            return leftOut(picture, "is not a valid path", "Correct the path.");
        } catch (RefusalException e) {
            faults.accept(e.diagnostic());
            return Optional.empty();
        }
    }

    /** Each file with the digest of its content. */
    Node node() {
        Node node = new Node("files");
        digests.forEach((file, digest) -> node.with(file.toString(), digest));
        return node;
    }

    private void add(Path file) {
        digests.computeIfAbsent(file, unread -> Digest.of(TextFile.bytes(file)));
    }

    private Optional<String> leftOut(Picture picture, String reason, String remedy) {
        faults.accept(Diagnostic.warning(
                picture.position(),
                "pdf-image",
                "the PDF lacks the image '" + picture.target() + "', which " + reason,
                remedy));
        return Optional.empty();
    }
}
