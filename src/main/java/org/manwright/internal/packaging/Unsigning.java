package org.manwright.internal.packaging;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/**
 * Runs while manwright is packaged, and removes the signatures from the copies of its libraries. Java checks a signed
 * jar at every start, leaves its classes out of the class-data archive, and in version 17 crashes while doing so.
 */
public final class Unsigning {
    private Unsigning() {}

    /** Takes the folder of the copies. */
    public static void main(String[] arguments) throws IOException {
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(arguments[0]), "*.jar")) {
            for (Path jar : jars) {
                try (FileSystem contents = FileSystems.newFileSystem(jar)) {
                    unsign(contents);
                }
            }
        }
    }

    private static void unsign(FileSystem jar) throws IOException {
        List<Path> signatures = new ArrayList<>();
        if (Files.isDirectory(jar.getPath("META-INF"))) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(jar.getPath("META-INF"), "*.{SF,RSA,DSA,EC}")) {
                files.forEach(signatures::add);
            }
        }
        if (signatures.isEmpty()) {
            return;
        }
        for (Path signature : signatures) {
            Files.delete(signature);
        }
        Path file = jar.getPath(JarFile.MANIFEST_NAME);
        FileTime written = Files.getLastModifiedTime(file);
        Manifest manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(file)));
        manifest.getEntries().clear();
        try (OutputStream out = Files.newOutputStream(file)) {
            manifest.write(out);
        }
        Files.setLastModifiedTime(file, written);
    }
}
