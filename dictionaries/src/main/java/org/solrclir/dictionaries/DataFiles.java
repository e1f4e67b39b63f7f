package org.solrclir.dictionaries;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the data files in the dependencies' jars. */
final class DataFiles {
  /** How the names of WordNet's files start. Each ends in a part of speech, such as "noun". */
  static final String WORDNET = "net/sf/extjwnl/data/wordnet/wn31/data.";

  private DataFiles() {}

  static BufferedReader open(String name) throws IOException {
    InputStream in = DataFiles.class.getResourceAsStream("/" + name);
    if (in == null) {
      throw new FileNotFoundException(name + " is not on the class path");
    }
    return new BufferedReader(new InputStreamReader(in, UTF_8));
  }

  /** The lines of a file, each split at white space. */
  static List<String[]> fields(String name) throws IOException {
    try (BufferedReader in = open(name)) {
      Pattern space = Pattern.compile("\\s+");
      return in.lines().map(space::split).filter(fields -> fields.length > 1).toList();
    }
  }

  static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
