// A signal as a file, with the content that `costas waveform` gives it.
import { firstSample, forEachSample, sampleCount, tones } from "./samples.js";

const TAR_BLOCK = 512;

/** @param {string} text */
const bytesOf = (text) => new TextEncoder().encode(text);

/**
 * Return the samples as pairs of little-endian 32-bit floats.
 * @param {Signal} signal
 */
function complexSamples(signal) {
  const view = new DataView(new ArrayBuffer(8 * sampleCount(signal)));
  forEachSample(signal, (index, phase) => {
    view.setFloat32(8 * index, Math.cos(phase), true);
    view.setFloat32(8 * index + 4, Math.sin(phase), true);
  });
  return view;
}

/**
 * Return the real part as one channel of 16-bit sound.
 * @param {Signal} signal
 */
export function wavFile(signal) {
  const samples = new DataView(new ArrayBuffer(2 * sampleCount(signal)));
  forEachSample(signal, (index, phase) => samples.setInt16(2 * index, Math.round(32767 * Math.cos(phase)), true));

  /**
   * @param {number} value
   * @param {number} length In bytes, the least significant first.
   */
  const whole = (value, length) => Uint8Array.from({ length }, (_, place) => value >>> (8 * place));
  const [encoding, channels, rate] = [whole(1, 2), whole(1, 2), whole(signal.rate, 4)];
  const [bytesPerSecond, bytesPerSample, bits] = [whole(2 * signal.rate, 4), whole(2, 2), whole(16, 2)];
  const format = ["fmt ", whole(16, 4), encoding, channels, rate, bytesPerSecond, bytesPerSample, bits];
  const size = samples.byteLength;
  return new Blob(["RIFF", whole(36 + size, 4), "WAVE", ...format, "data", whole(size, 4), samples]);
}

/**
 * Return a NumPy file of version 1.0, whose heading takes 128 bytes.
 * @param {Signal} signal
 */
export function npyFile(signal) {
  const header = `{'descr': '<c8', 'fortran_order': False, 'shape': (${sampleCount(signal)},), }`.padEnd(117);
  const versionAndLength = Uint8Array.of(1, 0, header.length + 1, 0);
  return new Blob([Uint8Array.of(0x93), "NUMPY", versionAndLength, `${header}\n`, complexSamples(signal)]);
}

/**
 * @param {Signal} signal
 * @param {string | null} label
 */
function sigmfMetadata(signal, label) {
  return {
    global: {
      "core:datatype": "cf32_le",
      "core:version": "1.2.0",
      "core:sample_rate": signal.rate,
      "core:description": `A frequency-hopping signal of ${signal.f.length} hops`,
      "core:recorder": "Costas Atlas",
      "core:extensions": [{ name: "costas", version: "1.0.0", optional: true }],
      "costas:label": label ?? undefined,
      "costas:permutation": signal.f,
      "costas:hop_time": signal.hopTime,
      "costas:spacing": signal.spacing,
      "costas:centre": signal.centre,
    },
    captures: [{ "core:sample_start": 0 }],
    annotations: tones(signal).map((tone, hop) => ({
      "core:sample_start": firstSample(signal, hop),
      "core:sample_count": firstSample(signal, hop + 1) - firstSample(signal, hop),
      "core:freq_lower_edge": tone - signal.spacing / 2,
      "core:freq_upper_edge": tone + signal.spacing / 2,
      "core:label": label ?? undefined,
      "costas:row": signal.f[hop],
    })),
  };
}

/**
 * Return one file of a POSIX tar archive: its header, its content, and padding up to a whole block.
 * @param {string} name
 * @param {Blob} content
 */
function tarEntry(name, content) {
  /**
   * @param {number} value
   * @param {number} length
   */
  const octal = (value, length) => `${value.toString(8).padStart(length - 1, "0")}\0`;
  const [mode, owner, time] = [octal(0o644, 8), octal(0, 8), octal(Math.floor(Date.now() / 1000), 12)];
  const before = name.padEnd(100, "\0") + mode + owner + owner + octal(content.size, 12) + time;
  const after = `${"0".padEnd(101, "\0")}ustar\x0000`; // An ordinary file that links to nothing, and the format's name.
  const checksum = bytesOf(before + " ".repeat(8) + after).reduce((sum, byte) => sum + byte, 0);
  const header = (before + octal(checksum, 8) + after).padEnd(TAR_BLOCK, "\0");
  return [header, content, new Uint8Array((TAR_BLOCK - (content.size % TAR_BLOCK)) % TAR_BLOCK)];
}

/**
 * Return a SigMF archive, which holds the recording's two files in one download.
 * @param {Signal} signal
 * @param {string} name The recording's name, without a suffix.
 * @param {string | null} label
 */
export function sigmfArchive(signal, name, label) {
  const metadata = JSON.stringify(sigmfMetadata(signal, label), null, 2);
  return new Blob([
    ...tarEntry(`${name}/${name}.sigmf-meta`, new Blob([metadata])),
    ...tarEntry(`${name}/${name}.sigmf-data`, new Blob([complexSamples(signal)])),
    new Uint8Array(2 * TAR_BLOCK),
  ]);
}
