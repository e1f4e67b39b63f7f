package org.solrclir.internal.lexicon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.OutputStreamIndexOutput;
import org.junit.jupiter.api.Test;
import org.solrclir.TestLexicons;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;

class CompiledLexiconTest {
  @Test
  void worksInBothDirections() {
    CompiledLexicon lexicon = TestLexicons.compile("银行=bank", "岸=shore,bank", "图灵=Alan Turing");
    assertEquals(
        List.of("shore", "bank"),
        lexicon.senses(Language.CHINESE, "岸").stream().map(Sense::text).toList());
    assertEquals(5 / 9.0, lexicon.senses(Language.CHINESE, "岸").get(0).weight(), 0.02);
    assertEquals(
        List.of("岸", "银行"),
        lexicon.senses(Language.ENGLISH, "bank").stream().map(Sense::text).toList());
    assertEquals("Alan Turing", lexicon.senses(Language.CHINESE, "图灵").get(0).text());
    assertEquals("图灵", lexicon.senses(Language.ENGLISH, "alan turing").get(0).text());
  }

  @Test
  void agreesWithASortedMapOnRandomTerms() {
    Random random = new Random(1);
    Supplier<String> term =
        () ->
            random
                .ints(1 + random.nextInt(4), 0, 6)
                .mapToObj(i -> List.of("一", "丁", "七", "𠮷", "﨎", "a").get(i))
                .collect(Collectors.joining());
    TreeMap<String, String> reference = new TreeMap<>();
    IntStream.range(0, 400).forEach(i -> reference.put(term.get(), "word" + i));
    CompiledLexicon lexicon =
        TestLexicons.compile(
            reference.entrySet().stream().map(Object::toString).toArray(String[]::new));
    for (int i = 0; i < 2000; i++) {
      String probe = term.get();
      assertEquals(
          Stream.ofNullable(reference.get(probe)).toList(),
          lexicon.senses(Language.CHINESE, probe).stream().map(Sense::text).toList());
      assertEquals(
          reference.keySet().stream().anyMatch(key -> key.startsWith(probe)),
          lexicon.hasPrefix(Language.CHINESE, probe));
      assertEquals(reference.containsKey(probe), lexicon.words().find(probe).isPresent());
    }
  }

  @Test
  void refusesADamagedFile() throws IOException {
    byte[] bytes = TestLexicons.bytes(TestLexicons.compiler());
    bytes[bytes.length / 2]++;
    assertThrows(
        CorruptIndexException.class, () -> CompiledLexicon.read(new ByteArrayInputStream(bytes)));
  }

  @Test
  void readsTheFirstVersionWhichEndsBeforeTheCantoneseSounds() throws IOException {
    LexiconCompiler compiler = TestLexicons.compiler();
    compiler.annotate(Annex.TRADITIONAL, "马", "馬");
    byte[] current = TestLexicons.bytes(compiler);
    int start = CodecUtil.headerLength(CompiledLexicon.CODEC);
    int emptyTableLength = 2;
    int end = current.length - CodecUtil.footerLength() - emptyTableLength;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (IndexOutput out = new OutputStreamIndexOutput("test", "test", bytes, 64)) {
      CodecUtil.writeHeader(out, CompiledLexicon.CODEC, 1);
      out.writeBytes(current, start, end - start);
      CodecUtil.writeFooter(out);
    }
    CompiledLexicon lexicon = CompiledLexicon.read(new ByteArrayInputStream(bytes.toByteArray()));
    assertEquals(List.of("馬"), lexicon.list(Annex.TRADITIONAL, "马"));
    assertEquals(List.of(), lexicon.list(Annex.CANTONESE_SOUNDS, "马"));
  }

  @Test
  void refusesANewerVersion() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (IndexOutput out = new OutputStreamIndexOutput("test", "test", bytes, 64)) {
      CodecUtil.writeHeader(out, CompiledLexicon.CODEC, CompiledLexicon.VERSION + 1);
      CodecUtil.writeFooter(out);
    }
    assertThrows(
        IndexFormatTooNewException.class,
        () -> CompiledLexicon.read(new ByteArrayInputStream(bytes.toByteArray())));
  }

  @Test
  void decodedEntriesAreKeptOnceAndCannotBeChanged() {
    CompiledLexicon lexicon = TestLexicons.compile("岸=shore,bank");
    assertEquals(0, lexicon.decodedBytes());
    lexicon.senses(Language.CHINESE, "岸").clear();
    long bytes = lexicon.decodedBytes();
    assertTrue(bytes > 0);
    assertEquals(2, lexicon.senses(Language.CHINESE, "岸").size());
    assertEquals(List.of(), lexicon.senses(Language.CHINESE, "猫"));
    assertEquals(bytes, lexicon.decodedBytes());
  }

  @Test
  void decodedEntriesAreBounded() {
    CompiledLexicon lexicon =
        TestLexicons.compile(
            IntStream.range(0, 20_000)
                .mapToObj(i -> Character.toString(0x4E00 + i) + "=a,b,c,d,e,f,g")
                .toArray(String[]::new));
    lexicon.terms(Language.CHINESE).forEach(term -> lexicon.senses(Language.CHINESE, term));
    assertEquals(CompiledLexicon.MAX_DECODED_BYTES - 1000, lexicon.decodedBytes(), 1000);
  }
}
