package org.lariat.cli.internal.option;

import java.lang.reflect.Member;
import java.util.List;
import java.util.function.Predicate;
import org.lariat.cli.internal.run.Console;
import org.lariat.cli.internal.run.Refusal;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Flags that the user typed, so that those which mean nothing for a run are not passed over in
 * silence.
 *
 * @param options the flags, in the order of the command line
 */
public record GivenFlags(List<OptionSpec> options) {
  /** Those with these names. */
  public GivenFlags named(String... names) {
    return where(option -> List.of(names).contains(option.longestName()));
  }

  /** Those that these classes of options declare. */
  public GivenFlags from(Class<?>... owners) {
    return where(
        option ->
            option.userObject() instanceof Member field
                && List.of(owners).contains(field.getDeclaringClass()));
  }

  /** Whether there are any. */
  public boolean any() {
    return !options.isEmpty();
  }

  /** Notes, if there are any, that they change nothing. The answer is still the one asked for. */
  public void noteIdle(Console console, String reason) {
    if (any()) {
      console.note(reason + ", so " + subject("has", "have") + " no effect.");
    }
  }

  /** Refuses, if there are any: without them the answer would not be the one asked for. */
  public void refuse(String reason) {
    if (any()) {
      throw new Refusal(
          reason
              + ", so "
              + subject("does not apply. Leave it", "do not apply. Leave them")
              + " out.");
    }
  }

  private GivenFlags where(Predicate<OptionSpec> wanted) {
    return new GivenFlags(options.stream().filter(wanted).toList());
  }

  private String subject(String singular, String plural) {
    List<String> names = options.stream().map(OptionSpec::longestName).distinct().toList();
    int last = names.size() - 1;
    return last == 0
        ? names.get(0) + " " + singular
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last) + " " + plural;
  }
}
