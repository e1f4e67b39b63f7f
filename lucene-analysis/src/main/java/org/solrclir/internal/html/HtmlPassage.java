package org.solrclir.internal.html;

import static org.solrclir.internal.model.TextPiece.OBJECT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.solrclir.internal.html.HtmlOutline.NodeRole;
import org.solrclir.internal.model.TextPiece;

/**
 * The inline nodes between two block tags, which Bian and Chen call a quasi-sentence. They are
 * translated as plain text, and each piece of the translation takes the tags of its source.
 */
final class HtmlPassage {
  private static final Pattern SPACES = Pattern.compile("[ \\t\\n\\f\\r]+");

  /** A piece with a longer source than this takes only the tags that cover all of that source. */
  private static final int MAX_PHRASE_LENGTH = 40;

  private final HtmlOutline outline;
  private final StringBuilder text = new StringBuilder();
  private final List<Leaf> leafOfChar = new ArrayList<>();
  private final List<Leaf> markers = new ArrayList<>();
  private final Map<Node, Extent> extents = new HashMap<>();

  /** A node without markup inside, the tags around it from the outermost, and where it starts. */
  private record Leaf(Node node, NodeRole role, List<Element> tags, int start) {}

  /** Where a tag or an object lies in the text. */
  private record Extent(int start, int end) {}

  HtmlPassage(List<Node> nodes, HtmlOutline outline) {
    this.outline = outline;
    nodes.forEach(node -> read(node, List.of()));
  }

  private void read(Node node, List<Element> tags) {
    Leaf leaf = new Leaf(node, outline.role(node), tags, text.length());
    switch (leaf.role()) {
      case TEXT -> {
        String words = SPACES.matcher(((TextNode) node).getWholeText()).replaceAll(" ");
        boolean spaced = !text.isEmpty() && text.charAt(text.length() - 1) == ' ';
        text.append(words, spaced && words.startsWith(" ") ? 1 : 0, words.length());
      }
      case MARKUP -> {
        List<Element> inner = new ArrayList<>(tags);
        inner.add((Element) node);
        node.childNodes().forEach(child -> read(child, inner));
      }
      case MARKER -> markers.add(leaf);
      default -> text.append(OBJECT);
    }
    while (leafOfChar.size() < text.length()) {
      leafOfChar.add(leaf);
    }
    if (leaf.role() == NodeRole.MARKUP || leaf.role() == NodeRole.OBJECT) {
      extents.put(node, new Extent(leaf.start(), text.length()));
    }
  }

  /**
   * The translation, with every tag, object and marker in it; none if it would change nothing. A
   * tag can be left without words, as when its word is dropped or one phrase covers two links. The
   * text is then cut at that tag and translated again.
   */
  List<HtmlPart> translate(Function<String, List<TextPiece>> translator) {
    SortedSet<Integer> cuts = new TreeSet<>(List.of(0, text.length()));
    List<HtmlPart> parts = translate(cuts, translator);
    for (int known = 0; known < cuts.size(); ) {
      known = cuts.size();
      lost(parts).forEach(extent -> cuts.addAll(List.of(extent.start(), extent.end())));
      parts = known < cuts.size() ? translate(cuts, translator) : parts;
    }
    String translation =
        parts.stream()
            .map(part -> part.node() instanceof TextNode words ? words.getWholeText() : OBJECT)
            .collect(Collectors.joining());
    return translation.contentEquals(text) ? List.of() : withMarkers(parts);
  }

  private List<HtmlPart> translate(
      SortedSet<Integer> cuts, Function<String, List<TextPiece>> translator) {
    List<HtmlPart> parts = new ArrayList<>();
    int from = 0;
    for (int to : cuts.tailSet(1)) {
      String source = text.substring(from, to);
      String words = source.strip();
      int start = from + source.length() - source.stripLeading().length();
      List<TextPiece> pieces =
          words.codePoints().anyMatch(Character::isLetter) ? translator.apply(words) : List.of();
      if (pieces.stream().allMatch(piece -> piece.text().isBlank())) {
        copy(from, to, parts);
      } else {
        copy(from, start, parts);
        pieces.forEach(p -> place(p.text(), start + p.start(), start + p.end(), parts));
        copy(start + words.length(), to, parts);
      }
      from = to;
    }
    return parts;
  }

  private void copy(int from, int to, List<HtmlPart> parts) {
    for (int at = from; at < to; at++) {
      place(text.substring(at, at + 1), at, at + 1, parts);
    }
  }

  /** Gives a piece the tags of the most deeply marked word in its source. */
  private void place(String piece, int start, int end, List<HtmlPart> parts) {
    int first = Math.min(start, text.length() - 1);
    List<Leaf> leaves = leafOfChar.subList(first, Math.max(end, first + 1));
    Leaf head = leaves.get(0);
    if (piece.equals(OBJECT) && head.role() == NodeRole.OBJECT) {
      parts.add(new HtmlPart(head.node(), head.tags(), start));
      return;
    }
    List<Element> tags =
        end - start > MAX_PHRASE_LENGTH
            ? head.tags().stream().filter(tag -> extents.get(tag).end() >= end).toList()
            : leaves.stream().map(Leaf::tags).max(Comparator.comparingInt(List::size)).get();
    if (!piece.isEmpty()) {
      parts.add(new HtmlPart(new TextNode(piece), tags, start));
    }
  }

  private List<Extent> lost(List<HtmlPart> parts) {
    Map<Node, Extent> lost = new HashMap<>(extents);
    for (HtmlPart part : parts) {
      if (!(part.node() instanceof TextNode words && words.isBlank())) {
        lost.remove(part.node());
        part.tags().forEach(lost::remove);
      }
    }
    return List.copyOf(lost.values());
  }

  /** Markers at the ends stay there; the others go before the word that followed them. */
  private List<HtmlPart> withMarkers(List<HtmlPart> parts) {
    TreeMap<Integer, Integer> placeOfSource = new TreeMap<>();
    for (int i = 0; i < parts.size(); i++) {
      placeOfSource.putIfAbsent(parts.get(i).start(), i);
    }
    placeOfSource.put(0, 0);
    placeOfSource.put(text.length(), parts.size());
    Map<Integer, List<Leaf>> before =
        markers.stream()
            .collect(Collectors.groupingBy(m -> placeOfSource.ceilingEntry(m.start()).getValue()));
    List<HtmlPart> all = new ArrayList<>();
    for (int i = 0; i <= parts.size(); i++) {
      before
          .getOrDefault(i, List.of())
          .forEach(marker -> all.add(new HtmlPart(marker.node(), marker.tags(), marker.start())));
      if (i < parts.size()) {
        all.add(parts.get(i));
      }
    }
    return all;
  }
}
