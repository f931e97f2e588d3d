package org.manwright.internal.model;

/** A new kind of block fails to compile until every writer handles it. */
public interface BlockVisitor {
    void section(Section block);

    void heading(Heading block);

    void paragraph(Paragraph block);

    void verbatim(Verbatim block);

    void container(Container block);

    void admonition(Admonition block);

    void quote(Quote block);

    void itemList(ItemList block);

    void definitionList(DefinitionList block);

    void qanda(Qanda block);

    void table(Table block);

    void media(Media block);

    void breakMark(Break block);

    void passthrough(Passthrough block);

    void equation(Equation block);

    void contents(Contents block);
}
