package org.manwright.internal.git.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.manwright.testing.Needs;

/** Few distinct lines make many equally short differences, so this finds any choice that Git would make otherwise. */
class LineDiffTest {
    private static final List<String> LINES = List.of("", "", "}", "a {", "b {", "  c", "  d", "\te", "    f");

    @Test
    void choosesTheSameEditsAsGit(@TempDir Path folder) throws Exception {
        Random random = new Random(1);
        Files.createDirectories(folder.resolve("a"));
        Files.createDirectories(folder.resolve("b"));
        ByteArrayOutputStream ours = new ByteArrayOutputStream();
        try (DiffFormatter formatter = new DiffFormatter(ours)) {
            formatter.setContext(1);
            for (int name = 1000; name < 2000; name++) {
                List<String> lines = new ArrayList<>();
                insert(lines, 0, 3 + random.nextInt(25), random);
                RawText before = save(folder.resolve("a/" + name), lines);
                for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                    int at = random.nextInt(lines.size() + 1);
                    lines.subList(at, Math.min(lines.size(), at + random.nextInt(4)))
                            .clear();
                    insert(lines, at, random.nextInt(9), random);
                }
                RawText after = save(folder.resolve("b/" + name), lines);
                formatter.format(LineDiff.DEFAULT.diff(RawTextComparator.DEFAULT, before, after), before, after);
            }
        }
        ProcessBuilder git = new ProcessBuilder(Needs.program("git").toString(), "diff", "--no-index", "-U1", "a", "b")
                .directory(folder.toFile());
        git.environment().clear();
        git.environment().put("GIT_CONFIG_NOSYSTEM", "1");
        assertThat(edits(ours.toByteArray()))
                .isNotEmpty()
                .isEqualTo(edits(git.start().getInputStream().readAllBytes()));
    }

    private static void insert(List<String> lines, int at, int count, Random random) {
        for (int done = 0; done < count; done++) {
            lines.add(
                    at,
                    random.nextInt(3) == 0 ? "rare " + random.nextInt(99) : LINES.get(random.nextInt(LINES.size())));
        }
    }

    private static RawText save(Path file, List<String> lines) throws IOException {
        return new RawText(Files.readAllBytes(Files.write(file, lines)));
    }

    private static List<String> edits(byte[] patch) {
        return new String(patch, UTF_8)
                .lines()
                .filter(line -> !line.matches("(diff|index|---|\\+\\+\\+|@@) .*"))
                .toList();
    }
}
