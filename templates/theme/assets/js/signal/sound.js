// A permutation as sound.
import { tones } from "./samples.js";

const HOP_TIME = 0.2;
const LOWEST_FREQUENCY = 400;
const WANTED_BAND = 900;
const VOLUME = 0.15;
const FADE_TIME = 0.01;

/**
 * Return the signal that is played. Tones 1/T apart would sound the same, so the spacing is a whole multiple of that.
 * @param {Permutation} f
 * @returns {Signal}
 */
export function audible(f) {
  const spacing = Math.max(1, Math.round((WANTED_BAND * HOP_TIME) / f.length)) / HOP_TIME;
  return { f, hopTime: HOP_TIME, rate: 16000, spacing, centre: LOWEST_FREQUENCY + (f.length * spacing) / 2 };
}

/**
 * Play a signal, and return a function that stops it. One oscillator plays all the hops, so the phase is continuous.
 * @param {Signal} signal
 * @param {(hop: number | null) => void} onHop Called with each hop as it sounds, and at the end with null.
 */
export function play(signal, onHop) {
  const context = new AudioContext();
  const [oscillator, volume] = [new OscillatorNode(context), new GainNode(context, { gain: 0 })];
  const start = context.currentTime + 0.05;
  const end = start + signal.f.length * signal.hopTime;
  for (const [hop, tone] of tones(signal).entries())
    oscillator.frequency.setValueAtTime(tone, start + hop * signal.hopTime);
  volume.gain.setTargetAtTime(VOLUME, start, FADE_TIME).setTargetAtTime(0, end - 4 * FADE_TIME, FADE_TIME);
  oscillator.connect(volume).connect(context.destination);
  oscillator.start(start);
  oscillator.stop(end);

  let timer = 0;
  function follow() {
    const elapsed = context.currentTime - start;
    const hop = Math.max(0, Math.min(signal.f.length - 1, Math.floor(elapsed / signal.hopTime)));
    onHop(hop);
    timer = setTimeout(follow, Math.max(20, 1000 * ((hop + 1) * signal.hopTime - elapsed)));
  }
  function stop() {
    oscillator.onended = null;
    clearTimeout(timer);
    context.close();
    onHop(null);
  }
  oscillator.onended = stop;
  follow();
  return stop;
}
