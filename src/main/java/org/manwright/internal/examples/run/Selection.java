package org.manwright.internal.examples.run;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.manwright.internal.examples.SessionPlan;
import org.manwright.internal.text.Glob;

/**
 * The part of a manual's sessions that one run takes. A session is never split, since its commands depend on each other.
 *
 * @param only patterns for a page's path or a session's label; none picks all
 * @param shard from 1
 */
public record Selection(List<String> only, int shard, int shards) {
    public static final Selection ALL = new Selection(List.of(), 1, 1);

    /** A pattern that is no page's name picks the pages whose path contains it. */
    public List<SessionPlan> matching(List<SessionPlan> plans) {
        Set<String> labels = new HashSet<>();
        for (String pattern : only) {
            Glob glob = new Glob(pattern.replaceFirst("\\.(?:adoc|asciidoc|asc|txt)(?=#|$)", ""));
            List<SessionPlan> named = plans.stream()
                    .filter(plan -> Stream.of(plan.page(), plan.label())
                            .anyMatch(name -> glob.matches(name) || glob.matches(name.replaceFirst(".*/", ""))))
                    .toList();
            (named.isEmpty() ? plans.stream().filter(plan -> plan.label().contains(pattern)) : named.stream())
                    .forEach(plan -> labels.add(plan.label()));
        }
        return plans.stream()
                .filter(plan -> only.isEmpty() || labels.contains(plan.label()))
                .toList();
    }

    /** Deals the sessions out, longest first, each to the shard that has the fewest commands so far. */
    public List<SessionPlan> share(List<SessionPlan> plans) {
        int[] load = new int[Math.min(shards, plans.size())];
        Set<String> labels = new HashSet<>();
        List<SessionPlan> dealt = plans.stream()
                .sorted(Comparator.<SessionPlan>comparingInt(
                                plan -> -plan.examples().size())
                        .thenComparing(SessionPlan::label))
                .toList();
        for (SessionPlan plan : dealt) {
            int lightest = 0;
            for (int index = 1; index < load.length; index++) {
                lightest = load[index] < load[lightest] ? index : lightest;
            }
            load[lightest] += plan.examples().size();
            if (lightest == shard - 1) {
                labels.add(plan.label());
            }
        }
        return plans.stream().filter(plan -> labels.contains(plan.label())).toList();
    }
}
