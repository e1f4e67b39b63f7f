package org.solrclir.internal.lang.en.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.solrclir.internal.syntax.Chunk;
import org.solrclir.internal.syntax.Chunk.Kind;
import org.solrclir.internal.syntax.Relation;
import org.solrclir.internal.syntax.Sentence;
import org.solrclir.internal.syntax.Tag;
import org.solrclir.internal.syntax.Token;
import org.solrclir.internal.syntax.Triple;

/**
 * Reads the triples off an English sentence's chunks. Noun phrases that are no verb's object wait
 * on a stack, and each finite verb takes its subject from there.
 */
public final class EnglishRelations {
  private static final Set<String> RELATIVES = Set.of("who", "which", "that");
  private static final Set<String> CLAUSE_BREAKS = Set.of(";", ":");

  /** Verbs that a clause may follow without "that". */
  private static final Set<String> REPORTING =
      Set.of(
          "say", "think", "believe", "know", "hope", "mean", "suggest", "claim", "feel", "ensure",
          "guess", "argue", "admit", "insist", "show", "find", "warn", "note", "report", "help",
          "make", "let");

  private static final Set<String> SPEAKING =
      Set.of("said", "says", "wrote", "writes", "added", "adds", "explained", "explains");

  /** Verbs whose first object, where they have two, is the indirect one. */
  private static final Set<String> GIVING =
      Set.of(
          "give", "send", "offer", "show", "tell", "grant", "pay", "teach", "bring", "charge",
          "cost", "ask");

  /** Prepositions in the form of verbs. */
  private static final Set<String> PARTICIPIAL =
      Set.of("according", "including", "regarding", "concerning");

  private static final Set<String> NOMINATIVES = Set.of("i", "he", "she", "we", "they");
  private static final Set<String> QUESTION_ADVERBS = Set.of("when", "where", "why", "how");

  private final List<Token> tokens;
  private final List<Chunk> chunks;
  private final BiPredicate<Token, Token> compound;
  private final List<Triple> triples = new ArrayList<>();
  private final Deque<Token> subjects = new ArrayDeque<>();

  private EnglishRelations(Sentence sentence, BiPredicate<Token, Token> compound) {
    this.compound = compound;
    tokens = sentence.tokens();
    chunks = sentence.chunks();
  }

  public static List<Triple> of(Sentence sentence, BiPredicate<Token, Token> compound) {
    EnglishRelations relations = new EnglishRelations(sentence, compound);
    for (int c = 0; c < relations.chunks.size(); c++) {
      relations.read(c);
    }
    return relations.triples;
  }

  private Token at(int index) {
    return Token.at(tokens, index);
  }

  private Token head(int c) {
    return at(chunks.get(c).head());
  }

  private boolean is(int c, Kind kind) {
    return c >= 0 && c < chunks.size() && chunks.get(c).kind() == kind;
  }

  /** Whether a chunk is of this kind, with at most adverbs and quotation marks before it. */
  private boolean adjoins(int c, Kind kind) {
    return c > 0
        && is(c, kind)
        && gap(c).stream().allMatch(token -> token.is(Tag.ADV) || token.is("\""));
  }

  private List<Token> gap(int c) {
    return tokens.subList(c == 0 ? 0 : chunks.get(c - 1).to(), chunks.get(c).from());
  }

  /** The first chunk after this one that is no adjoining prepositional phrase. */
  private int afterPrepositionals(int c) {
    int next = c + 1;
    while (adjoins(next, Kind.PREPOSITIONAL)) {
      next++;
    }
    return next;
  }

  private void add(Triple.Word head, Relation relation, Token dependent) {
    triples.add(new Triple(head, relation, dependent.word()));
  }

  private void read(int c) {
    if (gap(c).stream().anyMatch(token -> token.in(CLAUSE_BREAKS))) {
      subjects.clear();
    }
    Chunk chunk = chunks.get(c);
    if (chunk.kind() == Kind.VERB) {
      readVerb(c);
      return;
    }
    readAdjectives(chunk);
    if (chunk.kind() == Kind.NOUN && canBeSubject(c)) {
      subjects.push(isRelative(c) ? head(c - 1) : head(c));
    }
  }

  private void readAdjectives(Chunk chunk) {
    int noun = chunk.head();
    for (int i = noun - 1; i >= chunk.from(); i--) {
      // A possessor has its own adjectives, and so has a title before a name.
      if (at(i).is(Tag.NOUN) && at(i + 1).is(Tag.PROPN)) {
        noun = i;
      } else if (at(i).is(Tag.PART)) {
        noun = i - 1;
      } else if (at(i).is(Tag.ADJ) && at(noun).tag().isNoun()) {
        // In "social media users" the adjective belongs to the first noun.
        boolean bound = i + 1 < noun && at(i + 1).tag().isNoun() && compound.test(at(i), at(i + 1));
        add(at(bound ? i + 1 : noun).word(), Relation.ADJECTIVE_NOUN, at(i));
      }
    }
  }

  private boolean isRelative(int c) {
    return c > 0
        && head(c).in(RELATIVES)
        && !is(c - 1, Kind.VERB)
        && gap(c).stream().allMatch(token -> token.is(","));
  }

  private boolean canBeSubject(int c) {
    if (isRelative(c)) {
      return true;
    }
    if (adjoins(c, Kind.NOUN) && is(c - 1, Kind.VERB)) {
      return opensClause(c);
    }
    // A conjunct or an apposition leaves the role to the phrase before it.
    Token before = at(chunks.get(c).from() - 1);
    boolean continues =
        c > 0
            && !is(c - 1, Kind.VERB)
            && (before.is(Tag.CCONJ) || before.is(",") || before.is("("));
    if (continues && !subjects.isEmpty() && !head(c).is(Tag.PRON)) {
      return before.is(",") && adjoins(c + 1, Kind.VERB) && isFinite(c + 1);
    }
    return !continues
        || reachesVerb(c)
        || (before.is(",") && !at(chunks.get(c).from() - 2).is(Tag.PROPN));
  }

  /** Whether only prepositional phrases stand between a noun phrase and a finite verb. */
  private boolean reachesVerb(int c) {
    int next = afterPrepositionals(c);
    return adjoins(next, Kind.VERB) && isFinite(next);
  }

  /** Whether the noun phrase after a verb is the subject of the next verb, and so no object. */
  private boolean opensClause(int c) {
    boolean inverted =
        (head(c - 1).is(Tag.AUX) && !head(c - 1).lemma().equals("be"))
            || head(c - 1).lemma().equals("do");
    boolean asked = at(chunks.get(c).from() - 1).in(QUESTION_ADVERBS);
    return reachesVerb(c)
        && (inverted
            || asked
            || head(c).in(NOMINATIVES)
            || REPORTING.contains(head(c - 1).lemma()));
  }

  private boolean isFinite(int c) {
    Chunk verb = chunks.get(c);
    int first = verb.from();
    while (!at(first).is(Tag.AUX) && first < verb.head()) {
      first++;
    }
    boolean gerund = at(first).form().endsWith("ing") && !at(first).is(at(first).lemma());
    return !at(verb.from()).is("to") && !gerund && !(first == verb.head() && isReducedPassive(c));
  }

  /** As in "the files stored on the disk are lost", where another verb needs the subject. */
  private boolean isReducedPassive(int c) {
    if (!head(c).is(Tag.VERB)
        || !EnglishChunker.isParticiple(head(c))
        || adjoins(c + 1, Kind.NOUN)) {
      return false;
    }
    if (at(chunks.get(c).to()).is("by")) {
      return true;
    }
    int next = afterPrepositionals(c);
    return next > c + 1
        && subjects.size() < 2
        && adjoins(next, Kind.VERB)
        && !at(chunks.get(next).from()).is("to")
        && !head(next).form().endsWith("ing");
  }

  private boolean isPassive(int c) {
    Chunk verb = chunks.get(c);
    boolean be =
        tokens.subList(verb.from(), verb.head()).stream()
            .anyMatch(token -> token.lemma().equals("be"));
    return (be && !head(c).form().endsWith("ing")) || isReducedPassive(c);
  }

  private void readVerb(int c) {
    Chunk chunk = chunks.get(c);
    Token verb = head(c);
    boolean passive = isPassive(c);
    boolean conjoined = at(chunk.from() - 1).is(Tag.CCONJ);
    Token subject = isFinite(c) && !conjoined ? subjects.poll() : null;
    if (!verb.is(Tag.VERB)
        || verb.lemma().equals("be")
        || verb.in(PARTICIPIAL)
        || (verb.lemma().equals("do") && adjoins(c + 1, Kind.NOUN) && opensClause(c + 1))) {
      return;
    }
    Triple.Word word =
        chunk.to() > chunk.head() + 1 ? joined(verb.word(), at(chunk.head() + 1)) : verb.word();
    if (subject != null) {
      add(word, passive ? Relation.VERB_OBJECT : Relation.SUBJECT_VERB, subject);
    }
    readComplement(c + 1, word, passive, subject == null && isFinite(c) && !conjoined);
    readAdverbs(c, word);
  }

  private void readComplement(int c, Triple.Word verb, boolean passive, boolean lacksSubject) {
    if (adjoins(c, Kind.NOUN) && !opensClause(c)) {
      // A speaker may follow the quotation and its verb.
      if (lacksSubject && SPEAKING.contains(head(c - 1).form())) {
        add(verb, Relation.SUBJECT_VERB, head(c));
      } else if (GIVING.contains(verb.lemma())) {
        add(
            verb,
            Relation.VERB_OBJECT,
            head(adjoins(c + 1, Kind.NOUN) && !opensClause(c + 1) ? c + 1 : c));
      } else if (!passive) {
        add(verb, Relation.VERB_OBJECT, head(c));
      }
    } else if (is(c, Kind.PREPOSITIONAL) && gap(c).isEmpty()) {
      Token preposition = at(chunks.get(c).from());
      if (passive && preposition.is("by")) {
        add(verb, Relation.SUBJECT_VERB, head(c));
      } else {
        add(joined(verb, preposition), Relation.VERB_OBJECT, head(c));
      }
    }
  }

  private void readAdverbs(int c, Triple.Word verb) {
    Chunk chunk = chunks.get(c);
    for (int i = chunk.from(); i < chunk.head(); i++) {
      if (at(i).is(Tag.ADV) && !(at(i + 1).is(Tag.ADV) && at(i + 1).form().endsWith("ly"))) {
        add(verb, Relation.ADVERB_VERB, at(i));
      }
    }
    // After the verb, or after its object.
    int next = adjoins(c + 1, Kind.NOUN) && gap(c + 1).isEmpty() ? c + 2 : c + 1;
    int limit = next < chunks.size() ? chunks.get(next).from() : tokens.size();
    int after = chunks.get(next - 1).to();
    while (at(after).is(Tag.ADV) && at(after + 1).is(Tag.ADV)) {
      after++;
    }
    if (after < limit
        && at(after).is(Tag.ADV)
        && !at(after).in(QUESTION_ADVERBS)
        && !at(after + 1).is(Tag.ADJ)
        && !at(after + 1).is(Tag.NUM)) {
      add(verb, Relation.ADVERB_VERB, at(after));
    }
    readOpeningAdverb(c, verb);
  }

  /** An adverb before the subject, as in "then the server stops". */
  private void readOpeningAdverb(int c, Triple.Word verb) {
    int subject = c - 1;
    while (is(subject, Kind.PREPOSITIONAL)) {
      subject--;
    }
    if (is(subject, Kind.NOUN) && isFinite(c)) {
      int before = chunks.get(subject).from() - 1;
      int adverb = at(before).is(",") ? before - 1 : before;
      boolean opens =
          at(adverb).in(QUESTION_ADVERBS)
              || at(adverb - 1).is(Tag.PUNCT)
              || at(adverb - 1).is(Tag.CCONJ);
      if (at(adverb).is(Tag.ADV) && opens) {
        add(verb, Relation.ADVERB_VERB, at(adverb));
      }
    }
  }

  private static Triple.Word joined(Triple.Word verb, Token particle) {
    return new Triple.Word(verb.lemma() + " " + particle.form(), verb.start(), particle.end());
  }
}
