package org.manwright.internal.model;

public enum PageKind {
    MAN_PAGE,
    ARTICLE,
    BOOK
}
