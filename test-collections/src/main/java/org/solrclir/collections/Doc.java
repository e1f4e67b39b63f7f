package org.solrclir.collections;

/** A document to index. */
public record Doc(String id, String title, String text) {}
