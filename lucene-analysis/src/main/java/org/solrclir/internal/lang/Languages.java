package org.solrclir.internal.lang;

import java.util.Map;
import java.util.Optional;
import org.solrclir.internal.lang.en.English;
import org.solrclir.internal.lang.zh.Chinese;
import org.solrclir.internal.lang.zh.RelatedLanguages;
import org.solrclir.internal.lattice.LanguageRules;
import org.solrclir.model.Language;

/** Tells which language a text is in, and has each language's rules. */
public final class Languages {
  private static final Map<Language, LanguageRules> RULES =
      Map.of(Language.CHINESE, new Chinese(), Language.ENGLISH, new English());

  private Languages() {}

  /** The language of a word or a query. */
  public static Language of(CharSequence text) {
    return Chinese.isLanguageOf(text) ? Language.CHINESE : Language.ENGLISH;
  }

  /** The rules of a language. */
  public static LanguageRules rules(Language language) {
    return RULES.get(language);
  }

  /** The rules of the language that a text is in. */
  public static LanguageRules rulesOf(CharSequence text) {
    return rules(of(text));
  }

  /** The name of the language that a query is in, if it is one that cannot be translated. */
  public static Optional<String> unsupported(String query) {
    return RelatedLanguages.of(query);
  }
}
