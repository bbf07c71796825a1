package dev.lambent.scheme.jsr223;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lists what a module exports: a line for each package, type, supertype and member. */
final class JavaApi {
  private final List<String> lines = new ArrayList<>();

  private JavaApi() {}

  static List<String> ofModuleWith(Class<?> member) throws Exception {
    Path location = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    ModuleReference module = ModuleFinder.of(location).findAll().iterator().next();
    JavaApi api = new JavaApi();
    for (ModuleDescriptor.Exports exports : module.descriptor().exports()) {
      api.lines.add("module " + module.descriptor().name() + ": exports " + exports);
      for (String name : topLevelClasses(module, exports.source())) {
        api.addType(Class.forName(name, false, member.getClassLoader()));
      }
    }
    return api.lines;
  }

  private static List<String> topLevelClasses(ModuleReference module, String packageName)
      throws IOException {
    try (ModuleReader reader = module.open();
        Stream<String> files = reader.list()) {
      return files
          .filter(file -> file.matches(packageName.replace('.', '/') + "/\\w+\\.class"))
          .map(file -> file.replace(".class", "").replace('/', '.'))
          .toList();
    }
  }

  private void addType(Class<?> type) {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    add(type, type.toGenericString());
    Type parent = type.getGenericSuperclass();
    if (parent != null && !parent.equals(Object.class)) {
      add(type, "extends " + parent.getTypeName());
    }
    for (Type implemented : type.getGenericInterfaces()) {
      add(type, "implements " + implemented.getTypeName());
    }
    for (Field field : type.getDeclaredFields()) {
      addMember(field, field.toGenericString());
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      addMember(constructor, constructor.toGenericString());
    }
    for (Method method : type.getDeclaredMethods()) {
      String signature = method.toGenericString();
      addMember(method, method.isVarArgs() ? signature.replace("[])", "...)") : signature);
    }
    for (Class<?> nested : type.getDeclaredClasses()) {
      addType(nested);
    }
  }

  private void addMember(Member member, String signature) {
    if (isVisible(member.getModifiers()) && !member.isSynthetic()) {
      Class<?> owner = member.getDeclaringClass();
      add(owner, signature.replace(owner.getName() + ".", ""));
    }
  }

  /** Leaves out modifiers that are no part of the API, or that only later JDKs show. */
  private void add(Class<?> type, String fact) {
    lines.add(
        type.getName()
            + ": "
            + fact.replaceAll("\\b(synchronized|non-sealed|sealed) |java\\.lang\\.(?=[A-Z])", ""));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
