package org.solrclir.internal.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** The part that each node of a page plays in its sentences. No step recurses into the page. */
final class HtmlOutline {
  /** What a node is to the text around it. */
  enum NodeRole {
    /** Words. */
    TEXT,
    /** A tag around words of the sentence, such as a link. */
    MARKUP,
    /** Stands in the sentence as a noun would, such as code or an image. */
    OBJECT,
    /** Has a place but nothing to read, such as a comment or an icon. */
    MARKER,
    /** Ends a quasi-sentence, such as a paragraph or a line break. */
    BLOCK
  }

  /** Inline tags nested deeper than this count as blocks, which bounds the work on a sentence. */
  private static final int MAX_INLINE_DEPTH = 32;

  private static final Set<String> MARKUP =
      names(
          "a abbr acronym b bdi bdo big cite data del dfn em font i ins mark nobr q s small span"
              + " strike strong time u");
  private static final Set<String> OBJECTS =
      names("code img input kbd math picture ruby samp sub sup svg tt var");
  private static final Set<String> MARKERS = names("link meta script style template wbr");
  private static final Set<String> VERBATIM =
      names(
          "code iframe kbd listing math noembed noframes plaintext pre samp script style svg"
              + " template textarea tt var xmp");

  private final List<Element> elements;
  private final Set<Element> untouched = new HashSet<>();
  private final Map<Element, NodeRole> roles = new HashMap<>();

  HtmlOutline(Document page) {
    elements = new ArrayList<>(page.getAllElements());
    Set<Element> verbatim = new HashSet<>();
    for (Element element : elements) {
      if (VERBATIM.contains(element.normalName()) || verbatim.contains(element.parent())) {
        verbatim.add(element);
        untouched.add(element);
      } else if (refusesTranslation(element)) {
        untouched.add(element);
      }
    }
    Collections.reverse(elements);
    Map<Element, Integer> depths = new HashMap<>();
    Set<Element> visible = new HashSet<>();
    for (Element element : elements) {
      int depth = depths.getOrDefault(element, 0);
      boolean shows =
          visible.contains(element) || element.textNodes().stream().anyMatch(t -> !t.isBlank());
      NodeRole role = classify(element, depth, shows);
      roles.put(element, role);
      depths.merge(
          element.parent(), role == NodeRole.BLOCK ? MAX_INLINE_DEPTH : depth + 1, Math::max);
      if (role != NodeRole.MARKER) {
        visible.add(element.parent());
      }
    }
  }

  private static Set<String> names(String list) {
    return Set.of(list.split(" "));
  }

  private boolean refusesTranslation(Element element) {
    String choice = element.attr("translate").strip();
    return choice.equalsIgnoreCase("no")
        || element.hasClass("notranslate")
        || !choice.equalsIgnoreCase("yes") && untouched.contains(element.parent());
  }

  private NodeRole classify(Element element, int depth, boolean shows) {
    String name = element.normalName();
    if (MARKERS.contains(name)) {
      return NodeRole.MARKER;
    }
    if (OBJECTS.contains(name)) {
      return NodeRole.OBJECT;
    }
    if (!MARKUP.contains(name) || depth >= MAX_INLINE_DEPTH) {
      return NodeRole.BLOCK;
    }
    return !shows
        ? NodeRole.MARKER
        : untouched.contains(element) ? NodeRole.OBJECT : NodeRole.MARKUP;
  }

  NodeRole role(Node node) {
    if (node instanceof Element element) {
      return roles.get(element);
    }
    return node instanceof TextNode ? NodeRole.TEXT : NodeRole.MARKER;
  }

  /** The elements that may be translated, each before the one that holds it. */
  List<Element> translatable() {
    return elements.stream().filter(element -> !untouched.contains(element)).toList();
  }

  /** Whether a translatable element's text is its own, and no part of a sentence around it. */
  boolean standsAlone(Element element) {
    return role(element) != NodeRole.MARKUP || untouched.contains(element.parent());
  }
}
