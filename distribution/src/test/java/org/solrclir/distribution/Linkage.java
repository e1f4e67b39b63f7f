package org.solrclir.distribution;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Resolves what a class refers to against some jars and the JDK, without running any of it. */
final class Linkage implements Closeable {
  private static final int VISIBILITY = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;

  private final URLClassLoader loader;
  private final Map<String, Optional<ClassNode>> classes = new HashMap<>();

  Linkage(List<Path> jars) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      urls.add(jar.toUri().toURL());
    }
    loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  /** What would keep a class from linking here, given that it links on {@code compiledAgainst}. */
  SortedSet<String> faults(String className, Linkage compiledAgainst) {
    SortedSet<String> faults = new TreeSet<>();
    // A remapper is shown every name in a class, and this one changes none.
    Remapper references =
        new Remapper() {
          @Override
          public String map(String type) {
            if (find(type).isEmpty()) {
              faults.add("no class " + type);
            }
            return type;
          }

          @Override
          public String mapMethodName(String owner, String name, String descriptor) {
            return mapFieldName(owner, name, descriptor);
          }

          @Override
          public String mapFieldName(String owner, String name, String descriptor) {
            Optional<Integer> here = access(owner, name, descriptor);
            if (compiledAgainst
                .access(owner, name, descriptor)
                .filter(there -> here.isEmpty() || !serves(here.get(), there))
                .isPresent()) {
              faults.add("no member " + owner + '.' + name + descriptor);
            }
            return name;
          }
        };
    ClassNode type = find(className).orElseThrow();
    type.accept(new ClassRemapper(new ClassNode(), references));
    unimplemented(type).forEach(method -> faults.add("does not implement " + method));
    for (MethodNode method : type.methods) {
      if (compiledAgainst.overridesBehaviour(type, method) && !overrides(type, method)) {
        faults.add("overrides nothing with " + method.name + method.desc);
      }
    }
    return faults;
  }

  /** Whether a member with one set of flags can stand in for one with another. */
  private static boolean serves(int access, int expected) {
    return (access & Opcodes.ACC_STATIC) == (expected & Opcodes.ACC_STATIC)
        && (has(access, Opcodes.ACC_PUBLIC) || (access & VISIBILITY) == (expected & VISIBILITY));
  }

  /** The flags of the field or method that a reference resolves to. */
  private Optional<Integer> access(String owner, String name, String descriptor) {
    Stream<ClassNode> owners = name.equals("<init>") ? find(owner).stream() : lineage(owner);
    return owners.flatMap(type -> declared(type, name, descriptor)).findFirst();
  }

  private static Stream<Integer> declared(ClassNode type, String name, String descriptor) {
    return Stream.concat(
        type.methods.stream()
            .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
            .map(method -> method.access),
        type.fields.stream()
            .filter(field -> field.name.equals(name) && field.desc.equals(descriptor))
            .map(field -> field.access));
  }

  private Stream<String> unimplemented(ClassNode type) {
    if (has(type.access, Opcodes.ACC_ABSTRACT)) {
      return Stream.empty();
    }
    List<MethodNode> methods = lineage(type.name).flatMap(t -> t.methods.stream()).toList();
    List<String> implemented = signatures(methods, false).toList();
    return signatures(methods, true).filter(method -> !implemented.contains(method));
  }

  private static Stream<String> signatures(List<MethodNode> methods, boolean isAbstract) {
    return methods.stream()
        .filter(method -> has(method.access, Opcodes.ACC_ABSTRACT) == isAbstract)
        .map(method -> method.name + method.desc);
  }

  /** A method that only a newer release makes abstract has to be written, and does no harm. */
  private boolean overridesBehaviour(ClassNode type, MethodNode method) {
    return overridden(type, method).anyMatch(access -> !has(access, Opcodes.ACC_ABSTRACT));
  }

  private boolean overrides(ClassNode type, MethodNode method) {
    return overridden(type, method).findAny().isPresent();
  }

  private Stream<Integer> overridden(ClassNode type, MethodNode method) {
    int notOverridable = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
    return lineage(type.name)
        .skip(1)
        .flatMap(parent -> declared(parent, method.name, method.desc))
        .filter(access -> !method.name.equals("<init>") && !has(access, notOverridable));
  }

  /** A class, then everything that it inherits from. */
  private Stream<ClassNode> lineage(String name) {
    return find(name).stream()
        .flatMap(
            type ->
                Stream.concat(
                    Stream.of(type),
                    Stream.concat(Stream.ofNullable(type.superName), type.interfaces.stream())
                        .flatMap(this::lineage)));
  }

  private Optional<ClassNode> find(String name) {
    return classes.computeIfAbsent(name, this::read);
  }

  private Optional<ClassNode> read(String name) {
    try (InputStream in = loader.getResourceAsStream(name + ".class")) {
      if (in == null) {
        return Optional.empty();
      }
      ClassNode type = new ClassNode();
      new ClassReader(in).accept(type, ClassReader.SKIP_DEBUG);
      // The JVM never loads these, and libraries have some from tools that they do not ship.
      type.invisibleAnnotations = null;
      type.methods.forEach(method -> method.invisibleAnnotations = null);
      return Optional.of(type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean has(int access, int anyOf) {
    return (access & anyOf) != 0;
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
