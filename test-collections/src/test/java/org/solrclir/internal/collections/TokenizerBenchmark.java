package org.solrclir.internal.collections;

import com.huaban.analysis.jieba.JiebaSegmenter;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.cn.smart.HMMChineseTokenizer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.solrclir.internal.formats.DocFiles;
import org.solrclir.segment.ChineseTokenizer;
import org.solrclir.segment.ChineseTokenizerFactory;

/** Characters cut into words each microsecond, on the documents that {@code clir.text} names. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 12, time = 1)
@Measurement(iterations = 5, time = 1)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(TokenizerBenchmark.CHARACTERS)
public class TokenizerBenchmark {
  static final int CHARACTERS = 200_000;

  private final List<String> texts = new ArrayList<>();
  private final Tokenizer ours = new ChineseTokenizer();
  private final Tokenizer indexing =
      new ChineseTokenizerFactory(new HashMap<>(Map.of("version", "2", "subwords", "true")))
          .create();
  private final Tokenizer smartcn = new HMMChineseTokenizer();
  private final JiebaSegmenter jieba = new JiebaSegmenter();
  private int characters;

  /** Reads the first documents. */
  @Setup
  public void read() throws IOException {
    new DocFiles(Path.of(System.getProperty("clir.text")))
        .forEach(
            doc -> {
              int length = Math.min(doc.text().length(), CHARACTERS - characters);
              if (length > 0) {
                texts.add(doc.text().substring(0, length));
                characters += length;
              }
            });
    if (characters < CHARACTERS) {
      throw new IOException("the benchmark needs " + CHARACTERS + " characters of text");
    }
  }

  @Benchmark
  public int clir() throws IOException {
    return count(ours);
  }

  /** As the Chinese configset indexes. */
  @Benchmark
  public int clirWithSubwords() throws IOException {
    return count(indexing);
  }

  @Benchmark
  public int smartcn() throws IOException {
    return count(smartcn);
  }

  @Benchmark
  public int jieba() {
    return texts.stream()
        .mapToInt(text -> jieba.process(text, JiebaSegmenter.SegMode.SEARCH).size())
        .sum();
  }

  private int count(Tokenizer tokenizer) throws IOException {
    int tokens = 0;
    for (String text : texts) {
      tokenizer.setReader(new StringReader(text));
      tokenizer.reset();
      while (tokenizer.incrementToken()) {
        tokens++;
      }
      tokenizer.end();
      tokenizer.close();
    }
    return tokens;
  }
}
