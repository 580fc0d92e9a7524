package org.lariat;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.MapBinder;
import com.google.inject.name.Names;
import java.util.Map;
import org.lariat.api.Plugin;
import org.lariat.api.oracle.Loss;
import org.lariat.api.oracle.Penalty;
import org.lariat.api.problem.ProblemFactory;
import org.lariat.api.solver.Solver;
import org.lariat.internal.solve.Engine;

/**
 * Binds {@link Lariat}, and each plugin twice: as {@code @Named("fista") Solver}, and as an entry
 * of {@code Map<String, Solver>}; likewise for losses, penalties and problems. Entries that an
 * application adds to those maps with a {@link MapBinder} are found by name too. A plugin's members
 * marked {@code @Inject} are injected.
 */
public final class LariatModule extends AbstractModule {
  private final Plugins plugins;

  /** A module for the plugins on the class path. */
  public LariatModule() {
    this(Plugins.onClassPath());
  }

  /** A module for the given plugins. */
  public LariatModule(Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  protected void configure() {
    plugins.clash().ifPresent(failure -> addError("%s", failure.message()));
    Provider<Map<String, Solver>> solvers = bindAll(Solver.class, new TypeLiteral<>() {});
    Provider<Map<String, Loss>> losses = bindAll(Loss.class, new TypeLiteral<>() {});
    Provider<Map<String, Penalty>> penalties = bindAll(Penalty.class, new TypeLiteral<>() {});
    Provider<Map<String, ProblemFactory>> problems =
        bindAll(ProblemFactory.class, new TypeLiteral<>() {});
    bind(Plugins.class).toInstance(plugins);
    // A provider instance rather than an injected constructor: for those Guice generates bytecode,
    // which is slow to start and makes Java 24 and later warn about Unsafe.
    Provider<Lariat> facade =
        () ->
            new Lariat(
                plugins, Engine.of(solvers.get(), losses.get(), penalties.get(), problems.get()));
    bind(Lariat.class).toProvider(facade).in(Scopes.SINGLETON);
  }

  private <T extends Plugin> Provider<Map<String, T>> bindAll(
      Class<T> kind, TypeLiteral<Map<String, T>> map) {
    MapBinder<String, T> binder = MapBinder.newMapBinder(binder(), String.class, kind);
    for (T plugin : plugins.all(kind)) {
      binder.addBinding(plugin.name()).toInstance(plugin);
      bind(kind).annotatedWith(Names.named(plugin.name())).toInstance(plugin);
    }
    return getProvider(Key.get(map));
  }
}
