package org.manwright.internal.git.command.bisect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Repo;

/** {@code git bisect run}: a command's exit status gives the verdict on each commit. */
record BisectRun(Bisection bisection, String script) {
    private static final int UNTESTABLE = 125;
    private static final int SIGNALLED = 128;

    int run() throws IOException {
        Repo repo = bisection.repo();
        Terms terms = bisection.terms();
        int status = test();
        if (status > UNTESTABLE && status < SIGNALLED) {
            checkOnGood(status);
        }
        for (; status < SIGNALLED; status = test()) {
            String verdict = status == 0 ? terms.good() : status == UNTESTABLE ? Bisection.SKIP : terms.bad();
            Bisection.Outcome outcome = step(verdict);
            switch (outcome) {
                case GOING -> repo.context().checkDeadline();
                case FOUND -> repo.console().println("bisect found " + terms.culprit());
                case ONLY_SKIPPED -> repo.console().error("bisect run cannot continue any more");
                default ->
                    repo.console()
                            .error("bisect run failed: 'git bisect " + verdict + "' exited with error code -"
                                    + outcome.status());
            }
            if (outcome != Bisection.Outcome.GOING) {
                return outcome.status();
            }
        }
        throw new GitException(
                2 * SIGNALLED - status,
                "error: bisect run failed: exit code " + status + " from " + script + " is < 0 or >= 128");
    }

    private int test() throws IOException {
        Repo repo = bisection.repo();
        repo.console().println("running " + script);
        int status = repo.context().shell(script, List.of(), repo.top(), Map.of());
        repo.reload();
        return status;
    }

    /** The shell gives these statuses to a command that it cannot run. They are verdicts only if a good commit gets another. */
    private void checkOnGood(int status) throws IOException {
        Repo repo = bisection.repo();
        String good = "'" + bisection.terms().good() + "' revision";
        RevCommit current = repo.commit(repo.refs().resolve(bisection.tested()).orElseThrow());
        boolean moved = bisection.checkOut(
                        repo.commit(bisection.marked(bisection.terms().good()).get(0)))
                == Bisection.Outcome.GOING;
        int other = moved ? test() : SIGNALLED;
        if (!moved || bisection.checkOut(current) != Bisection.Outcome.GOING || other >= SIGNALLED) {
            throw GitException.error("unable to verify " + script + " on " + good);
        }
        if (other == status) {
            throw GitException.error("bogus exit code " + status + " for " + good);
        }
    }

    /** What a step prints is kept in a file, and shown afterwards. */
    private Bisection.Outcome step(String verdict) throws IOException {
        Repo repo = bisection.repo();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Repo captured = repo.context().capturing(printed).repo();
        Bisection.Outcome outcome =
                BisectCommand.mark(captured, verdict, List.of()).next();
        captured.console().flush();
        repo.reload();
        repo.write(Bisection.RUN, printed.toString(UTF_8));
        repo.console().write(printed.toByteArray());
        repo.console().flush();
        return outcome;
    }
}
