package org.manwright.internal.examples.report;

import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.manwright.internal.examples.Result;
import org.manwright.internal.examples.Verdict;

/** JUnit XML: a suite for each page and a case for each command. A blocked command is an error. */
final class JunitReport {
    private final Findings findings;
    private final XMLStreamWriter xml;

    private JunitReport(Findings findings, XMLStreamWriter xml) {
        this.findings = findings;
        this.xml = xml;
    }

    static String of(Findings findings) {
        StringWriter text = new StringWriter();
        try {
            new JunitReport(findings, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).write();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private void write() throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        openSuite("testsuites", "manwright", findings.results());
        Map<String, List<Result>> pages = findings.results().stream()
                .collect(Collectors.groupingBy(Result::page, LinkedHashMap::new, Collectors.toList()));
        for (Map.Entry<String, List<Result>> page : pages.entrySet()) {
            openSuite("testsuite", page.getKey(), page.getValue());
            for (Result result : page.getValue()) {
                writeCase(result);
            }
            closeSuite();
        }
        closeSuite();
        xml.close();
    }

    private void openSuite(String element, String name, List<Result> results) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("name", Findings.printable(name));
        xml.writeAttribute("tests", String.valueOf(results.size()));
        xml.writeAttribute("failures", count(results, "failure"));
        xml.writeAttribute("errors", count(results, "error"));
        xml.writeAttribute("skipped", count(results, "skipped"));
    }

    private void closeSuite() throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeEndElement();
    }

    private void writeCase(Result result) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", Findings.printable(result.page()));
        xml.writeAttribute("name", findings.title(result));
        xml.writeAttribute("file", Findings.printable(findings.file(result)));
        xml.writeAttribute("line", String.valueOf(result.position().line()));
        if (result.verdict() != Verdict.PASSED) {
            xml.writeStartElement(element(result));
            xml.writeAttribute(
                    "message", Findings.printable(findings.isNew(result) ? result.reason() : findings.excuse(result)));
            xml.writeCharacters(String.join("\n", Findings.difference(result)));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private String element(Result result) {
        if (findings.isNew(result)) {
            return result.verdict() == Verdict.FAILED ? "failure" : "error";
        }
        return result.verdict() == Verdict.PASSED ? "" : "skipped";
    }

    private String count(List<Result> results, String element) {
        return String.valueOf(
                results.stream().map(this::element).filter(element::equals).count());
    }
}
