package org.groundplan.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.groundplan.core.InputException;
import org.groundplan.site.MetadataKey;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * A typed input of an analysis. The wizard's field, the command's option and the reference page all come from it.
 *
 * <p>A parameter is required, has a default, or is optional. Where an optional one is left out, the analysis may propose
 * a value from the site, and says which with {@link Outcome.Builder#resolved}.
 */
public final class Parameter<T> {
    /** The section that a wizard shows folded. */
    public static final String ADVANCED = "Advanced";

    /** The section that a wizard shows under its first chart, with no heading and never folded. */
    public static final String UNDER_CHART = "under the chart";

    private final Builder<T> declared;

    private Parameter(Builder<T> declared) {
        this.declared = declared;
    }

    /**
     * Starts a declaration.
     *
     * @param key the option's name without the dashes; it must never change
     * @param label the field's label, in the user's words
     */
    public static <T> Builder<T> of(String key, String label, ValueType<T> type) {
        return new Builder<>(key, label, type);
    }

    /** Copies of some parameters, each with one more condition. See {@link #appliesTo}. */
    public static List<Parameter<?>> onlyIf(Predicate<Arguments> applies, List<? extends Parameter<?>> parameters) {
        return parameters.stream()
                .<Parameter<?>>map(
                        parameter -> parameter.toBuilder().onlyIf(applies).build())
                .toList();
    }

    public String key() {
        return declared.key;
    }

    public String label() {
        return declared.label;
    }

    public ValueType<T> type() {
        return declared.type;
    }

    public String help() {
        return declared.help;
    }

    /** The heading under which the wizard shows it; empty for none. */
    public String section() {
        return declared.section;
    }

    public boolean isRequired() {
        return declared.required;
    }

    /** Whether it is a file to write. A preview may be asked for before that is given. */
    public boolean namesOutput() {
        return type().editor() instanceof Editor.FilePath file && file.written();
    }

    /** Whether it may be given several times. */
    public boolean isRepeated() {
        return declared.repeated;
    }

    /** Whether a command takes it by position, after the site, rather than as an option. */
    public boolean isPositional() {
        return declared.positional;
    }

    /** The text of the default; empty if there is none. */
    public Optional<String> defaultText() {
        return Optional.ofNullable(declared.defaultText);
    }

    /**
     * The text that the parameter's field starts with, unless a value is given, assumed or remembered. Commands do not
     * use it.
     */
    public Optional<String> suggestion(Site site) {
        return declared.suggestion.apply(site);
    }

    /**
     * Whether the parameter's field starts with the value from the last run of its analysis on the site. Commands do
     * not use that value.
     */
    public boolean isRemembered() {
        return declared.remembered;
    }

    /**
     * The key of the assumption that this parameter stands for, given the other arguments; empty if there is none, or
     * if an argument that decides it is invalid. The parameter's field starts from that assumption, and the value that
     * a step is run with is carried forward to other wizards. Commands use the assumption only when they are asked to.
     */
    public Optional<MetadataKey<T>> assumption(Arguments arguments) {
        try {
            return declared.assumption.flatMap(binding -> binding.apply(arguments));
        } catch (InputException inAnotherField) {
            return Optional.empty();
        }
    }

    /** Whether the parameter is tied to an assumption at all, whatever the arguments. */
    public boolean canBeAssumed() {
        return declared.assumption.isPresent();
    }

    /** The text of the value that the site assumes for this parameter; empty if it assumes none. */
    public Optional<String> assumedText(Arguments arguments) {
        return assumption(arguments)
                .flatMap(arguments.site().assumptions()::find)
                .map(type()::format);
    }

    /**
     * Whether a wizard shows a field for the parameter. If not, the wizard passes its {@link #suggestion} as its value.
     */
    public boolean hasField() {
        return !declared.withoutField;
    }

    /** The unit beside its field; empty if it has none. */
    public String unit(Arguments arguments) {
        String usual = quantity(arguments.site()).unit(arguments.site().unit());
        try {
            return declared.unit.apply(arguments).orElse(usual);
        } catch (InputException inAnotherField) {
            return usual;
        }
    }

    /** What it measures on a site. */
    public Quantity quantity(Site site) {
        return declared.quantity.apply(site);
    }

    /**
     * Whether the parameter has any effect, given the other arguments. The wizard hides it while it has none. If an
     * argument that decides this is invalid, the parameter is taken to apply.
     */
    public boolean appliesTo(Arguments arguments) {
        try {
            return declared.condition.test(arguments);
        } catch (InputException inAnotherField) {
            return true;
        }
    }

    /** The key of a parameter that cannot be given together with this one. In a wizard, filling either empties the other. */
    public Optional<String> rival() {
        return Optional.ofNullable(declared.rival).map(Parameter::key);
    }

    /** How a message names the parameter: its label, and then its option, which the window leaves out. */
    String mention() {
        return "\"" + label() + "\" (" + commandName() + ")";
    }

    Optional<Parameter<?>> rivalParameter() {
        return Optional.ofNullable(declared.rival);
    }

    /** How a command names it: "--window", or "LAYER" if it is positional. */
    public String commandName() {
        return isPositional() ? key().toUpperCase(Locale.ROOT) : "--" + key();
    }

    /** Makes, but does not throw, an error in this parameter's value. The wizard shows it at the parameter's field. */
    public ParameterException invalid(String reason) {
        return new ParameterException(this, reason);
    }

    /** A declaration that starts as a copy of this one. */
    public Builder<T> toBuilder() {
        return declared.copy();
    }

    /** The declaration of a parameter. */
    public static final class Builder<T> {
        private final String key;
        private final ValueType<T> type;
        private String label;
        private String help = "";
        private String section = "";
        private boolean required;
        private boolean repeated;
        private boolean positional;
        private @Nullable String defaultText;
        private @Nullable Parameter<?> rival;
        private boolean remembered;
        private boolean withoutField;
        private Optional<Function<Arguments, Optional<MetadataKey<T>>>> assumption = Optional.empty();
        private Function<Arguments, Optional<String>> unit = arguments -> Optional.empty();
        private Function<Site, Optional<String>> suggestion = site -> Optional.empty();
        private Predicate<Arguments> condition = arguments -> true;
        private Function<Site, Quantity> quantity;

        private Builder(String key, String label, ValueType<T> type) {
            this.key = key;
            this.label = label;
            this.type = type;
            this.quantity = site -> type.quantity();
        }

        public Builder<T> label(String text) {
            label = text;
            return this;
        }

        /** Sets the help, which should be one or two plain sentences. */
        public Builder<T> help(String text) {
            help = text;
            return this;
        }

        /** Sets the heading under which the wizard shows the field. */
        public Builder<T> section(String heading) {
            section = heading;
            return this;
        }

        /** Puts the field in the section {@link Parameter#ADVANCED}. */
        public Builder<T> advanced() {
            return section(ADVANCED);
        }

        public Builder<T> required() {
            required = true;
            return this;
        }

        public Builder<T> repeated() {
            repeated = true;
            return this;
        }

        public Builder<T> positional() {
            positional = true;
            return this;
        }

        /** Sets the default, as text, which may carry a unit. */
        public Builder<T> byDefault(String text) {
            defaultText = text;
            return this;
        }

        /** Sets the text that the field starts with. See {@link Parameter#suggestion}. */
        public Builder<T> suggest(Function<Site, Optional<String>> text) {
            suggestion = text;
            return this;
        }

        /** Forbids giving this parameter together with another. See {@link Parameter#rival}. */
        public Builder<T> insteadOf(Parameter<?> other) {
            rival = other;
            return this;
        }

        /** Starts the field with the value of the last run. See {@link Parameter#isRemembered}. */
        public Builder<T> remembered() {
            remembered = true;
            return this;
        }

        /** Leaves the parameter without a field in the wizard. See {@link Parameter#hasField}. */
        public Builder<T> withoutField() {
            withoutField = true;
            return this;
        }

        /** Ties the parameter to one of the site's assumptions. See {@link Parameter#assumption}. */
        public Builder<T> assumed(MetadataKey<T> always) {
            return assumed(arguments -> Optional.of(always));
        }

        /** Ties the parameter to the assumption, if any, that a function chooses from the other arguments. */
        public Builder<T> assumed(Function<Arguments, Optional<MetadataKey<T>>> binding) {
            assumption = Optional.of(binding);
            return this;
        }

        /**
         * Ties the parameter to an assumption only while the user has stated it. This suits a value that the analysis
         * proposes well, and that the value last used should not override.
         */
        public Builder<T> assumedIfStated(MetadataKey<T> stated) {
            return assumed(arguments ->
                    Optional.of(stated).filter(arguments.site().assumptions().stated()::has));
        }

        /**
         * Sets a unit that is not that of a {@link Quantity}, such as an analyte's or a currency. Where the function
         * gives none, the quantity's unit is shown.
         */
        public Builder<T> unit(Function<Arguments, Optional<String>> name) {
            unit = name;
            return this;
        }

        /** Sets the quantity, for a value whose unit depends on what the site holds. */
        public Builder<T> measuring(Function<Site, Quantity> what) {
            quantity = what;
            return this;
        }

        /**
         * Adds a condition under which the parameter applies. Several conditions must all hold. See
         * {@link Parameter#appliesTo}.
         */
        public Builder<T> onlyIf(Predicate<Arguments> applies) {
            condition = condition.and(applies);
            return this;
        }

        public Parameter<T> build() {
            return new Parameter<>(copy());
        }

        private Builder<T> copy() {
            Builder<T> copy = new Builder<>(key, label, type);
            copy.help = help;
            copy.section = section;
            copy.required = required;
            copy.repeated = repeated;
            copy.positional = positional;
            copy.defaultText = defaultText;
            copy.suggestion = suggestion;
            copy.condition = condition;
            copy.rival = rival;
            copy.remembered = remembered;
            copy.withoutField = withoutField;
            copy.assumption = assumption;
            copy.unit = unit;
            copy.quantity = quantity;
            return copy;
        }
    }
}
