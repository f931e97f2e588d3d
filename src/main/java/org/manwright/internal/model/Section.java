package org.manwright.internal.model;

import java.util.List;

/**
 * A titled division. Its caption holds its number, if it has one.
 *
 * @param level 0 for a part, 1 for a chapter or a top section
 */
public record Section(BlockInfo info, int level, Kind kind, List<Block> children) implements Block {
    public enum Kind {
        SECTION,
        PART,
        CHAPTER,
        APPENDIX,
        PREFACE,
        ABSTRACT,
        DEDICATION,
        ACKNOWLEDGMENTS,
        COLOPHON,
        GLOSSARY,
        BIBLIOGRAPHY,
        INDEX
    }

    @Override
    public void accept(BlockVisitor visitor) {
        visitor.section(this);
    }
}
