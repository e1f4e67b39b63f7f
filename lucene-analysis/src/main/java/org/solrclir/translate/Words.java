package org.solrclir.translate;

import java.util.List;
import org.solrclir.model.Phrase;
import org.solrclir.select.Choice;

/** The words of a query with their senses, and the dictionary's phrases across them. */
record Words(List<Choice> choices, List<Phrase> phrases) {}
