package org.lariat.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lariat.api.Failure.Kind.INVALID_INPUT;

import java.lang.reflect.RecordComponent;
import java.util.List;
import org.junit.jupiter.api.Test;

class MentionsTest {
  private final Failure failure =
      Failure.of(INVALID_INPUT, Mention.option("lower"), " names ", Mention.column("option x"));

  @Test
  void aWrappedFailureKeepsItsMentionsAndOnlyThoseAreRespelled() {
    Failure wrapped = Failure.of(INVALID_INPUT, List.of("option fold ", 2, ": "), failure);
    assertThat(wrapped.message()).isEqualTo("option fold 2: option lower names \"option x\"");
    assertThat(wrapped.mentions())
        .containsExactly(Mention.option("lower"), Mention.column("option x"));
    assertThat(wrapped.spell(mention -> "<" + mention.value() + ">"))
        .isEqualTo("option fold 2: <lower> names <option x>");
  }

  @Test
  void equalFailuresDoNotShareMentions() {
    Failure plain = Failure.invalid(failure.message());
    assertThat(plain).isEqualTo(failure).hasSameHashCodeAs(failure);
    assertThat(plain.mentions()).isEmpty();
    assertThat(plain.spell(Mention::value)).isEqualTo(plain.message());
    assertThat(failure.mentions()).hasSize(2);
  }

  @Test
  void aRecordPatternOfKindAndMessageFitsTheRecord() {
    assertThat(Failure.class.getRecordComponents())
        .extracting(RecordComponent::getName)
        .containsExactly("kind", "message");
  }

  @Test
  void aSettingsFailureNamesTheSetting() {
    assertThat(Setting.positive("delta", "").parse("-1").getLeft().mentions())
        .containsExactly(new Mention(Mention.Subject.SETTING, "delta", "option delta"));
  }
}
