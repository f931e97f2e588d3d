package org.manwright.internal.repository;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.manwright.testing.Needs;
import org.manwright.testing.Sample;

class GitRepositoryTest {
    private Sample sample;
    private SampleRepository git;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        sample = new Sample(folder.resolve("frob")).file("a", "1");
        git = new SampleRepository(sample);
    }

    @AfterEach
    void close() {
        git.close();
    }

    private GitFolder folder() {
        return GitFolder.of(sample.path(""), sample.path("").getRoot()).orElseThrow();
    }

    private RepositoryFacts facts() throws IOException {
        return GitRepository.read(folder(), GitRepository::facts);
    }

    private List<String> log(List<String> paths, int latest, int depth) throws IOException {
        return GitRepository.read(
                        folder(),
                        repository -> repository.changes(repository.facts().commit(), paths, latest, depth))
                .entries()
                .stream()
                .map(entry -> entry.commit().subject() + entry.paths())
                .toList();
    }

    private ObjectId files(String... contents) throws IOException {
        List<SampleRepository.Entry> entries = new ArrayList<>();
        for (String content : contents) {
            entries.add(new SampleRepository.Entry(
                    Character.toString('a' + entries.size()), FileMode.REGULAR_FILE, git.blob(content)));
        }
        return git.tree(entries.toArray(SampleRepository.Entry[]::new));
    }

    @Test
    void theVersionIsTheNearestTag() throws IOException {
        assertThat(GitRepository.tryRead(folder(), GitRepository::facts)).isEmpty();
        assertThat(git.commit("One").name()).startsWith(facts().version());
        git.mark("tags/v1.0").mark("tags/v1.0-rc1");
        assertThat(facts().version()).isEqualTo("1.0");
        git.commit("Two");
        String id = git.commit("Three\u001b[2J\nmore\n\nBody").name();
        assertThat(facts())
                .isEqualTo(new RepositoryFacts(
                        "frob",
                        "1.0-2-g" + id.substring(0, 7),
                        new Commit(id, "Ada Example", "2025-01-03T12:00:00Z", "Three [2J more"),
                        "main",
                        ""));
    }

    @ParameterizedTest
    @CsvSource({
        "https://x-access-token:s3cret@example.com/o/r.git, https://example.com/o/r",
        "https://example.com:8443/g/sub/r/, https://example.com:8443/g/sub/r",
        "git@example.com:o/r.git, https://example.com/o/r",
        "ssh://git@example.com:2222/~o/r, https://example.com/~o/r",
        "/srv/git/r.git, ''",
        "C:/git/r, ''"
    })
    void theHomeHasNoCredentials(String url, String home) {
        assertThat(new Origin(url).home()).isEqualTo(home);
        assertThat(new Origin(url).project()).isEqualTo("r");
    }

    @Test
    void aLinkedWorkTreeHasItsOwnHead() throws IOException {
        git.commit("One");
        git.mark("heads/side").commit("Two");
        sample.file("../linked/.git", "gitdir: ../frob/.git/worktrees/linked\n")
                .file(".git/worktrees/linked/HEAD", "ref: refs/heads/side\n")
                .file(".git/worktrees/linked/commondir", "../..\n");
        Path linked = sample.path("../linked").normalize();
        RepositoryFacts facts =
                GitRepository.read(GitFolder.of(linked, linked.getRoot()).orElseThrow(), GitRepository::facts);
        assertThat(List.of(facts.project(), facts.branch(), facts.commit().subject()))
                .containsExactly("frob", "side", "One");
        assertThat(GitFolder.of(linked, linked))
                .as("with the repository above the top")
                .isEmpty();
    }

    @Test
    void readingLeavesNoTraceAndTheStampFollowsTheRefs() throws IOException {
        git.commit("One");
        String stamp = folder().stamp();
        FileTime written = Files.getLastModifiedTime(sample.path(".git"));
        facts();
        assertThat(Files.getLastModifiedTime(sample.path(".git"))).isEqualTo(written);
        assertThat(folder().stamp()).isEqualTo(stamp);
        git.mark("tags/v1");
        assertThat(folder().stamp()).isNotEqualTo(stamp);
    }

    /**
     * <pre>
     * root --- left ---- merge --- top
     *     \--- right ---/
     * </pre>
     */
    @Test
    void aMergeIsNotBlamedForItsSides() throws IOException {
        ObjectId root = git.commit("root", files("0", "0", "0", "0"), List.of());
        ObjectId left = git.commit("left", files("1", "0", "0", "0"), List.of(root));
        ObjectId right = git.commit("right", files("0", "1", "dropped", "0"), List.of(root));
        ObjectId merge = git.commit("merge", files("1", "1", "0", "0"), List.of(left, right));
        git.commit("top", files("2", "1", "0", "0"), List.of(merge));
        List<String> paths = List.of("a", "b", "c", "untracked");
        assertThat(log(paths, 20, 100)).containsExactly("top[a]", "right[b]", "left[a]", "root[a, b, c]");
        assertThat(log(paths, 0, 100)).containsExactly("top[a]", "right[b]", "root[c]");
        assertThat(log(paths, 0, 3)).containsExactly("top[a]", "right[b]");
    }

    @Test
    void lastChangesAgreeWithGitOnATangledHistory() throws Exception {
        String program = Needs.program("git").toString();
        Random random = new Random(5);
        List<ObjectId> commits = new ArrayList<>();
        List<String[]> trees = new ArrayList<>();
        for (int i = 0; i < 120; i++) {
            List<Integer> parents = i == 0
                    ? List.of()
                    : random.ints(1 + random.nextInt(2), Math.max(0, i - 6), i)
                            .distinct()
                            .boxed()
                            .toList();
            String[] tree = new String[20];
            for (int file = 0; file < tree.length; file++) {
                tree[file] = i == 0 || random.nextInt(25) == 0
                        ? "" + i
                        : trees.get(parents.get(random.nextInt(parents.size())))[file];
            }
            trees.add(tree);
            commits.add(git.commit(
                    "c" + i, files(tree), parents.stream().map(commits::get).toList()));
        }
        List<String> paths = IntStream.range(0, 20)
                .mapToObj(file -> Character.toString('a' + file))
                .toList();
        List<String> log = log(paths, 3, 1000);
        for (String path : paths) {
            Process real = new ProcessBuilder(program, "log", "-1", "--format=%s", "--", path)
                    .directory(sample.path("").toFile())
                    .start();
            assertThat(log.stream()
                            .filter(line -> line.matches(".*[\\[ ]" + path + "[],].*"))
                            .findFirst()
                            .orElseThrow())
                    .startsWith(new String(real.getInputStream().readAllBytes(), UTF_8).strip() + "[");
        }
    }

    @Test
    void aCopyStaysInsideItsFolder(@TempDir Path scratch) throws IOException {
        ObjectId text = git.blob("text");
        ObjectId inner = git.tree(new SampleRepository.Entry("f", FileMode.REGULAR_FILE, text));
        List<SampleRepository.Entry> entries = new ArrayList<>();
        for (String name : List.of("..", ".", ".git", ".GIT", "../up", "a\\b", scratch + "/absolute")) {
            entries.add(new SampleRepository.Entry(name, FileMode.TREE, inner));
        }
        Map<String, String> links = Map.of(
                "absolute",
                sample.path("a").toString(),
                "out",
                "../../a",
                "loop",
                "loop",
                "self",
                ".",
                "parent",
                "..",
                "file",
                "../lib/f",
                "folder",
                "../lib",
                "chain",
                "folder/../lib/f");
        for (Map.Entry<String, String> link : links.entrySet()) {
            entries.add(new SampleRepository.Entry(link.getKey(), FileMode.SYMLINK, git.blob(link.getValue())));
        }
        entries.add(new SampleRepository.Entry("module", FileMode.GITLINK, ObjectId.zeroId()));
        ObjectId docs = git.tree(entries.toArray(SampleRepository.Entry[]::new));
        git.commit(
                "Odd",
                git.tree(
                        new SampleRepository.Entry("docs", FileMode.TREE, docs),
                        new SampleRepository.Entry("lib", FileMode.TREE, inner)),
                List.of());

        GitRepository.read(
                folder(),
                repository -> repository
                        .copy(repository.facts().commit(), scratch.resolve("copy"))
                        .add("docs"));
        try (Stream<Path> files = Files.walk(scratch)) {
            assertThat(files.filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)))
                    .allMatch(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .map(file -> scratch.relativize(file).toString())
                    .containsExactlyInAnyOrder("copy/docs/file", "copy/docs/folder/f", "copy/docs/chain");
        }
    }
}
