package org.solrclir.dictionaries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.solrclir.internal.lang.en.syntax.EnglishParser;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.syntax.Sentence;
import org.solrclir.internal.syntax.Token;
import org.solrclir.internal.syntax.Triple;
import org.solrclir.internal.triples.TripleParser;
import org.solrclir.model.Language;

/** The parsers, over the bundled lexicon. */
class ParsingTest {
  private final TripleParser parser = new TripleParser(CompiledLexicon.bundled());
  private final EnglishParser english = new EnglishParser(CompiledLexicon.bundled());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          en | The children ate green apples.         | eat<child; eat>apple; apple+green
          en | delete old files quickly               | delete>file; delete~quickly; file+old
          en | the program depends on libraries       | depend<program; depend on>library
          en | She set up the server.                 | set up<she; set up>server
          en | The letter was written by a student.   | write>letter; write<student
          en | The man who sold cars bought a house.  | sell<man; sell>car; buy<man; buy>house
          en | We didn’t read the author’s new book.  | read<we; read>book; book+new
          en | how do plants absorb water             | absorb<plant; absorb>water
          en | operating system design                | ``
          en | The dog barked. Cats                   | bark<dog
          zh | 政府已经解决了严重的问题。                | 解决~已经; 解决<政府; 解决>问题; 问题+严重
          zh | 他們在學校學習數學                       | 学习<他们; 学习>数学
          zh | 她把文件删除了                          | 删除>文件; 删除<她
          zh | 小偷被警察逮捕了                         | 逮捕<警察; 逮捕>小偷
          zh | 如何提高系统性能                         | 提高~如何; 提高>性能
          zh | 删除，文件                              | ``
          """)
  void findsTriples(String language, String text, String expected) {
    assertEquals(
        expected,
        parser.parse(text, Language.of(language)).stream()
            .map(ParsingTest::show)
            .collect(Collectors.joining("; ")));
  }

  private static String show(Triple triple) {
    return triple.head().lemma()
        + "<>+~".charAt(triple.relation().ordinal())
        + triple.dependent().lemma();
  }

  @Test
  void chunksASentence() {
    String text = "The two largest systems have not been tested in a real cluster.";
    Sentence sentence = english.parse(text).get(0);
    List<Token> tokens = sentence.tokens();
    assertEquals(
        List.of(
            "NOUN system: The two largest systems",
            "VERB test: have not been tested",
            "PREPOSITIONAL cluster: in a real cluster"),
        sentence.chunks().stream()
            .map(
                chunk ->
                    chunk.kind()
                        + " "
                        + tokens.get(chunk.head()).lemma()
                        + ": "
                        + text.substring(
                            tokens.get(chunk.from()).start(), tokens.get(chunk.to() - 1).end()))
            .toList());
  }

  @Test
  void cutsSentencesButNotAbbreviationsOrFileNames() {
    assertEquals(
        List.of(
            "dr. lee ca n't open solr.xml in the u.s. office .",
            "\" why ? \"",
            "a title",
            "1,000.5 e-mails"),
        english
            .parse(
                "Dr. Lee can’t open solr.xml in the U.S. office. “Why?” A title\r\n\r\n1,000.5 e-mails")
            .stream()
            .map(
                sentence ->
                    sentence.tokens().stream().map(Token::form).collect(Collectors.joining(" ")))
            .toList());
  }

  @ParameterizedTest
  @EnumSource
  void anyTextParsesAlikeOnEveryThreadWithOffsetsInsideIt(Language language) {
    String[] pieces =
        "the |dog |was |bites |of |who |and |not |big |to |by |up |said |'s |n't|’|. |, |\"|\n|3|\u00AD|\uD83D|😀|𠀀|的|了|把|被|在|中|、|问题|解决|新|很|他| "
            .split("\\|");
    Random random = new Random(7);
    List<String> texts =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(25), 0, pieces.length)
                        .mapToObj(i -> pieces[i])
                        .collect(Collectors.joining()))
            .limit(3000)
            .toList();
    List<List<Triple>> parsed =
        texts.parallelStream().map(text -> parser.parse(text, language)).toList();
    assertTrue(parsed.stream().mapToInt(List::size).sum() > 100);
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      assertEquals(parser.parse(text, language), parsed.get(i), text);
      for (Triple triple : parsed.get(i)) {
        for (Triple.Word word : List.of(triple.head(), triple.dependent())) {
          assertTrue(
              0 <= word.start() && word.start() < word.end() && word.end() <= text.length(), text);
        }
      }
    }
  }

  @Test
  void aTextWithoutStopsIsParsedToItsEnd() {
    for (String text : List.of("they sold the house ".repeat(5000), "他们解决了问题".repeat(5000))) {
      List<Triple> triples =
          parser.parse(text, text.startsWith("they") ? Language.ENGLISH : Language.CHINESE);
      assertEquals(text.strip().length(), triples.get(triples.size() - 1).dependent().end());
    }
    assertEquals(1, english.parse("a".repeat(200_000)).size());
  }
}
