package org.whittle.experiments.internal.orders;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.InputException;
import org.whittle.core.Order;
import org.whittle.core.Sequence;
import org.whittle.core.State;
import org.whittle.core.Step;
import org.whittle.formats.internal.io.Source;

/** An order in a Java source file. It is compiled once, and each run gets a new object of its class. */
public final class JavaOrder implements OwnOrder {
    private static final long MILLISECONDS_TO_STOP = 100;
    private static final long MILLISECONDS_TO_UNWIND = 500;
    private final Source source;
    private final String hash;
    private final SortedMap<String, String> parameters;
    private @Nullable Constructor<?> constructor;
    private @Nullable InputException refusal;

    /** The thread of a run that hung, if it could not be stopped. */
    private volatile @Nullable Thread hung;

    public JavaOrder(Path file, SortedMap<String, String> parameters) {
        this.parameters = parameters;
        String name = String.valueOf(file.getFileName());
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new InputException(
                    name + ": compiling it needs a JDK, and this Java has no compiler; set JAVA_HOME to one");
        }
        byte[] bytes = CodeHash.read(file);
        this.source = Source.of(name, bytes);
        this.hash = CodeHash.withParameters(CodeHash.of(List.of(bytes)), parameters);
    }

    @Override
    public String hash() {
        return hash;
    }

    @Override
    public synchronized void prepare() {
        if (constructor == null && refusal == null) {
            try {
                constructor = constructorAmong(JavaCompilation.classesOf(source));
            } catch (InputException unusable) {
                refusal = unusable;
            }
        }
        if (refusal != null) {
            throw refusal;
        }
    }

    private Constructor<?> constructorAmong(List<Class<?>> classes) {
        List<Class<?>> orders = classes.stream()
                .filter(type -> Order.class.isAssignableFrom(type)
                        && !Modifier.isAbstract(type.getModifiers())
                        && !type.isAnonymousClass())
                .toList();
        Class<?> chosen = orders.stream()
                .filter(type -> orders.size() == 1 || source.name().equals(type.getSimpleName() + ".java"))
                .findFirst()
                .orElseThrow(() -> source.error(
                        orders.isEmpty()
                                ? "has no class that implements " + Order.class.getName()
                                : "has several orders; name the file after the one to use"));
        Constructor<?> maker = Arrays.stream(chosen.getDeclaredConstructors())
                .filter(one -> one.getParameterCount() == 0
                        ? parameters.isEmpty()
                        : Arrays.equals(one.getParameterTypes(), new Class<?>[] {Map.class}))
                .min(Comparator.comparingInt(Constructor::getParameterCount))
                .orElseThrow(() -> source.error(chosen.getSimpleName() + " needs a constructor "
                        + (parameters.isEmpty()
                                ? "without parameters"
                                : "that takes a Map<String, String>, to be given parameters")));
        maker.setAccessible(true);
        return maker;
    }

    @Override
    public Sequence run(OrderRun run) {
        prepare();
        Thread earlier = hung;
        if (earlier != null && earlier.isAlive()) {
            // Each further thread would take another core from the runs that are being timed.
            throw source.error("was not started again, since it hung in another run and Java cannot stop it");
        }
        AtomicReference<@Nullable Thread> abandoned = new AtomicReference<>();
        try {
            return new Watchdog(run, source::error)
                    .watch(new Guarded(requireNonNull(constructor), run.deadline()), worker -> {
                        abandoned.set(stop(worker) ? null : worker);
                    });
        } catch (InputException failure) {
            Optional.ofNullable(abandoned.get()).ifPresent(worker -> hung = worker);
            throw failure;
        }
    }

    /** Whether the thread has ended. A loop that ignores interrupts can be stopped only up to Java 19. */
    private static boolean stop(Thread worker) {
        worker.interrupt();
        try {
            worker.join(MILLISECONDS_TO_STOP);
            if (worker.isAlive()) {
                Thread.class.getMethod("stop").invoke(worker);
                worker.join(MILLISECONDS_TO_UNWIND);
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        } catch (ReflectiveOperationException unsupported) {
            // The thread is a daemon, so it does not keep the process alive.
        }
        return !worker.isAlive();
    }

    /** Makes the user's object at the first question, where the watchdog sees it, and words its failures. */
    private final class Guarded implements Order {
        private final Constructor<?> maker;
        private final Deadline deadline;
        private @Nullable Order order;

        Guarded(Constructor<?> maker, Deadline deadline) {
            this.deadline = deadline;
            this.maker = maker;
        }

        @Override
        public Step choose(State state, List<Step> possible, RandomGenerator random) {
            Step chosen;
            try {
                if (order == null) {
                    order = (Order)
                            (maker.getParameterCount() == 0 ? maker.newInstance() : maker.newInstance(parameters));
                }
                chosen = order.choose(state, possible, random);
            } catch (InvocationTargetException | ExceptionInInitializerError inConstructor) {
                throw crash(requireNonNull(inConstructor.getCause()));
            } catch (OutOfMemoryError exhausted) {
                // The heap is shared, so this need not be the order's fault.
                throw exhausted;
            } catch (DeadlineException stopped) {
                // The steps that an order tries out look at the deadline of its run.
                throw deadline.passed() ? stopped : crash(stopped);
            } catch (Exception | Error fault) {
                throw crash(fault);
            }
            if (!possible.contains(chosen)) {
                throw source.error("chose " + chosen + ", which is not among the possible steps");
            }
            return chosen;
        }

        private InputException crash(Throwable fault) {
            return Arrays.stream(fault.getStackTrace())
                    .filter(frame -> JavaCompilation.FILE_NAME.equals(frame.getFileName()))
                    .findFirst()
                    .map(frame -> source.error(frame.getLineNumber(), "threw " + fault))
                    .orElseGet(() -> source.error("threw " + fault));
        }
    }
}
