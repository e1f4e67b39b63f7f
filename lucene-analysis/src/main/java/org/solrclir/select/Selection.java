package org.solrclir.select;

import java.util.List;
import org.solrclir.model.Phrase;
import org.solrclir.model.Segment;

/** What a strategy chose: a segment for each word that is searched, and phrases across them. */
public record Selection(List<Segment> segments, List<Phrase> phrases) {}
