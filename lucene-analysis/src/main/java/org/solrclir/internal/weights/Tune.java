package org.solrclir.internal.weights;

public final class Tune {
  private Tune() {}

  public static double of(String n, double d) {
    String s = System.getProperty(n);
    return s == null ? d : Double.parseDouble(s);
  }
}
