package fcpad.devices.compare;

import fcpad.devices.movie.Pace;

/**
 * What one port should carry.
 *
 * @param unit what the places in {@code run} count, such as "line"
 * @param window latches within this time of the first share one record; 0 if that is not known
 * @param openEnded it does not say how long its last state lasts
 */
record ExpectedRun(
    StateTable states, StateSequence run, Pace pace, String unit, long window, boolean openEnded) {}
