const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;

/**
 * What QOJ does to a hack and to every file of an upload: drops spaces and CRs that end a line or the file,
 * and adds an LF unless the original ended with one.
 */
export function formatAsQoj(original: Uint8Array): Uint8Array {
  const formatted = new Uint8Array(original.length + 1);
  let length = 0;
  let lengthWithoutBlanks = 0;
  for (const byte of original) {
    if (byte === LINE_FEED) length = lengthWithoutBlanks;
    formatted[length++] = byte;
    if (byte !== SPACE && byte !== CARRIAGE_RETURN) lengthWithoutBlanks = length;
  }
  if (original.at(-1) !== LINE_FEED) formatted[lengthWithoutBlanks++] = LINE_FEED;
  return formatted.subarray(0, lengthWithoutBlanks);
}
