package org.solrclir.internal.scoring;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.Query;

/** Reads a boolean clause on Lucene 9 and on Lucene 10, which renamed its accessors. */
public final class Clauses {
  private static final boolean IS_RECORD = BooleanClause.class.isRecord();
  private static final MethodHandle QUERY = accessor(IS_RECORD ? "query" : "getQuery", Query.class);
  private static final MethodHandle OCCUR = accessor(IS_RECORD ? "occur" : "getOccur", Occur.class);

  private Clauses() {}

  private static MethodHandle accessor(String name, Class<?> type) {
    try {
      return MethodHandles.publicLookup()
          .findVirtual(BooleanClause.class, name, MethodType.methodType(type));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this version of Lucene is not supported", e);
    }
  }

  public static Query query(BooleanClause clause) {
    try {
      return (Query) QUERY.invokeExact(clause);
    } catch (Throwable e) {
      throw new AssertionError(e);
    }
  }

  public static Occur occur(BooleanClause clause) {
    try {
      return (Occur) OCCUR.invokeExact(clause);
    } catch (Throwable e) {
      throw new AssertionError(e);
    }
  }
}
