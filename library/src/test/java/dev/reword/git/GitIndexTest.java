package dev.reword.git;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GitIndexTest {
  private static final int HASH_LENGTH = 20;

  /** An index of version 4 whose one entry drops so much of the path before it. */
  private static GitIndex withDropCount(int... countBytes) {
    ByteBuffer bytes = ByteBuffer.allocate(100);
    bytes.put("DIRC".getBytes(StandardCharsets.US_ASCII)).putInt(4).putInt(1);
    bytes.put(new byte[40 + HASH_LENGTH + Short.BYTES]);
    IntStream.of(countBytes).forEach(each -> bytes.put((byte) each));
    bytes.put((byte) 'a');
    return GitIndex.of(bytes.array(), HASH_LENGTH);
  }

  @Test
  void tracksNothingIfACountOverflows() {
    assertThat(withDropCount(0).tracks("a", false)).isTrue();
    assertThat(withDropCount(0x87, 0xFF, 0xFF, 0xFF, 0x7F).tracks("a", false)).isFalse();
  }
}
