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
  private final Cache<Placed, Sound> sounds =
      Caffeine.newBuilder().executor(Runnable::run).maximumSize(MAX_SOUNDS).build();

  private record Placed(char han, Sound.Place place) {}

  /** Both functions answer with an empty text for a key that they lack. */
  SoundModel(Function<String, String> stored, Function<String, String> pinyin) {
    this.stored = stored;
    this.pinyin = pinyin;
  }

  Tally tally(String key) {
    return tallies.computeIfAbsent(key, k -> Tally.parse(stored.apply(k)));
  }

  boolean hasReading(String han) {
    return !pinyin.apply(han).isEmpty();
  }

  List<Sound> sounds(String chinese) {
    List<Sound> all = new ArrayList<>();
    for (int i = 0; i < chinese.length(); i++) {
      all.add(sound(chinese.charAt(i), Sound.Place.of(i, chinese.length())));
    }
    return all;
  }

  Sound sound(char han, Sound.Place place) {
    return sounds.get(new Placed(han, place), key -> newSound(String.valueOf(han), place));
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
