package org.solrclir.internal.names;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The tallies of one model, parsed as they are needed, and the sounds that they make up. */
final class SoundModel {
  /** Each sound may hold a table of a few hundred pieces. */
  private static final int MAX_SOUNDS = 2000;

  private final Function<String, String> stored;
  private final Function<String, String> pinyin;
  private final Map<String, Tally> tallies = new ConcurrentHashMap<>();
  private final Cache<String, Sound> sounds =
      Caffeine.newBuilder().executor(Runnable::run).maximumSize(MAX_SOUNDS).build();

  /** Both functions answer with an empty text for a key that they lack. */
  SoundModel(Function<String, String> stored, Function<String, String> pinyin) {
    this.stored = stored;
    this.pinyin = pinyin;
  }

  Tally tally(String key) {
    return tallies.computeIfAbsent(key, k -> Tally.parse(stored.apply(k)));
  }

  List<Sound> sounds(String chinese) {
    List<Sound> all = new ArrayList<>();
    for (int i = 0; i < chinese.length(); i++) {
      String han = chinese.substring(i, i + 1);
      Sound.Place place = Sound.Place.of(i, chinese.length());
      all.add(sounds.get(han + place.ordinal(), key -> newSound(han, place)));
    }
    return all;
  }

  /** A sound that takes no room in the cache. */
  Sound newSound(String han, Sound.Place place) {
    return new Sound(han, Syllable.parse(pinyin.apply(han)), place, this::tally);
  }

  /** The tallies that hold anything, as they are stored. */
  Map<String, String> format(double discount) {
    Map<String, String> texts = new HashMap<>();
    tallies.forEach((key, tally) -> texts.put(key, tally.format(discount)));
    texts.values().removeIf(String::isEmpty);
    return texts;
  }
}
