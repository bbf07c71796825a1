package dev.lambent.scheme.jsr223;

import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;

/** The two ways to run a program, which must mean the same. */
enum Way {
  SOURCE,
  COMPILED;

  Object eval(ScriptEngine engine, String program) throws ScriptException {
    return eval(engine, program, engine.getBindings(ScriptContext.ENGINE_SCOPE));
  }

  Object eval(ScriptEngine engine, String program, Bindings bindings) throws ScriptException {
    return this == SOURCE
        ? engine.eval(program, bindings)
        : ((Compilable) engine).compile(program).eval(bindings);
  }
}
