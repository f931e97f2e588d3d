package org.manwright.internal.model;

import java.time.LocalDate;

/**
 * How the manual names itself in headers and footers.
 *
 * @param manual such as "Git Manual"
 * @param project such as "Git"
 * @param version may be empty
 */
public record Imprint(String manual, String project, String version, LocalDate date) {
    /** The imprint of one page, whose own header wins. */
    public Imprint of(Page page) {
        ManHeading man = page.man();
        String ownVersion =
                man == null || man.version().isEmpty() ? page.header().version() : man.version();
        String ownSource = man == null ? "" : man.source();
        // An author who names the source says all of it, as in ":mansource: Frob 2.1".
        String inherited = ownSource.matches(".*\\s[vV]?\\d.*") ? "" : version;
        return new Imprint(
                man == null || man.manual().isEmpty() ? manual : man.manual(),
                ownSource.isEmpty() ? project : ownSource,
                ownVersion.isEmpty() ? inherited : ownVersion,
                date);
    }

    /** The project and its version. */
    public String source() {
        return project.contains(version) ? project : (project + " " + version).strip();
    }
}
