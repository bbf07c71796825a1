package dev.lambent.scheme.interop;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.runtime.Linkable;
import java.lang.invoke.MethodHandle;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The standard builtins whose hot calls go straight to a Java member. */
enum BuiltinRouter implements Router {
  NEW {
    @Override
    public @Nullable MethodHandle route(Shortcut shortcut) throws ReflectiveOperationException {
      if (shortcut.count() == 0
          || !(shortcut.argument(0) instanceof Class<?> type)
          || type.isArray()) {
        return null;
      }
      shortcut.requireSame(0);
      Overloads constructors = ClassView.of(type, shortcut.context).methods(Members.NEW, true);
      JavaMethod constructor = constructors.chooseFor(shortcut, 1);
      return constructor == null ? null : shortcut.callingOn(null, constructor, 1);
    }
  },

  REF {
    @Override
    public @Nullable MethodHandle route(Shortcut shortcut) throws ReflectiveOperationException {
      if (shortcut.count() != 2
          || !(shortcut.argument(1) instanceof Symbol name)
          || !Elements.hasProperties(shortcut.argument(0))) {
        return null;
      }
      shortcut.requireShape(0);
      shortcut.requireSame(1);
      Class<?> type = MemberProcedure.receiver(shortcut.argument(0)).getClass();
      JavaMethod getter =
          Property.ofInstance(ClassView.of(type, shortcut.context), name)
                  instanceof Property.Getter property
              ? property.overloads().chooseFor(shortcut, 2)
              : null;
      return getter == null ? null : shortcut.callingOnFirst(getter, 2);
    }
  };

  static final Map<String, Linkable> BY_NAME = Map.of("new", NEW, "ref", REF);
}
