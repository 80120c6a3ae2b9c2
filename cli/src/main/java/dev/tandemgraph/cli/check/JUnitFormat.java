package dev.tandemgraph.cli.check;

import dev.tandemgraph.federation.checks.usage.Users;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Results as JUnit XML: a suite for each graph, and a case for each thing found. */
record JUnitFormat(XMLStreamWriter xml) {
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  static String render(List<CheckResult> results) {
    var text = new StringWriter();
    try {
      var xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeStartElement("testsuites");
      for (var result : results) {
        new JUnitFormat(xml).suite(result);
      }
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private void suite(CheckResult result) throws XMLStreamException {
    var entries = new ArrayList<>(result.entries());
    if (result.composes()) {
      entries.add(
          new Entry(
              Entry.Level.OK, "composes", String.join("\n", result.notes()), Users.NONE, "", null));
    }
    open("testsuite");
    attribute("name", result.graph());
    attribute("tests", entries.size());
    attribute(
        "failures", entries.stream().filter(entry -> entry.level() == Entry.Level.FAIL).count());
    // CI systems keep one case of each name.
    var seen = new HashMap<String, Integer>();
    for (var entry : entries) {
      int repeat = seen.merge(entry.title(), 1, Integer::sum);
      testCase(result.graph(), entry.title() + (repeat == 1 ? "" : " (" + repeat + ")"), entry);
    }
    xml.writeEndElement();
  }

  private void testCase(String graph, String name, Entry entry) throws XMLStreamException {
    open("testcase");
    attribute("classname", graph);
    attribute("name", name);
    var at = entry.location();
    if (at != null) {
      attribute("file", at.file());
    }
    if (entry.level() == Entry.Level.FAIL) {
      xml.writeStartElement("failure");
      attribute("message", entry.summary());
    } else {
      xml.writeStartElement("system-out");
    }
    xml.writeCharacters(legal(entry.text()));
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private void open(String element) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
  }

  private void attribute(String name, Object value) throws XMLStreamException {
    xml.writeAttribute(name, legal(value.toString()));
  }

  private static String legal(String text) {
    return NOT_XML.matcher(text).replaceAll("?");
  }
}
