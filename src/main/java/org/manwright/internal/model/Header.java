package org.manwright.internal.model;

import java.util.List;

/**
 * What a page says about itself. Absent values are empty.
 *
 * @param mail the mail header above the title
 * @param contentsLevels how many levels its table of contents shows; 0 if it asks for none
 */
public record Header(
        List<Author> authors,
        String version,
        String date,
        String remark,
        String language,
        String description,
        List<Field> mail,
        int contentsLevels) {
    public record Author(String name, String email) {}

    public record Field(String name, String value) {}
}
