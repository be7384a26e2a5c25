package fcpad.devices.identify.span;

import fcpad.devices.Identity;
import fcpad.devices.bus.Suspect;
import org.jspecify.annotations.Nullable;

/**
 * A stretch in which a port stays as it is.
 *
 * @param suspect what is plugged in, or the nearest thing to it; null if nothing answers
 * @param fits the suspect explains it, or the user asked for that device
 */
public record PortSpan(
    long from, long to, Identity.Span.State state, @Nullable Suspect suspect, boolean fits) {}
