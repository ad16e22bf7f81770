/** Longer than any token of an answer, so a cut token still differs from all of them. */
const KEPT_BYTES = 32;
/** An answer has at most two tokens, so a third settles the verdict. */
const KEPT_TOKENS = 3;

/** Collects the first tokens of an output as wcmp splits them, in constant memory. Each byte is one character. */
export class OutputTokens {
  readonly tokens: string[] = [];
  /** True once no further byte can change the verdict or the message. */
  private settled = false;
  private inToken = false;

  static of(bytes: Uint8Array): OutputTokens {
    const output = new OutputTokens();
    output.add(bytes);
    return output;
  }

  /** Stops reading once the rest cannot matter, so an endless output is no trouble. */
  static async read(chunks: AsyncIterable<Uint8Array>): Promise<OutputTokens> {
    const output = new OutputTokens();
    for await (const chunk of chunks) {
      output.add(chunk);
      if (output.settled) break;
    }
    return output;
  }

  private add(chunk: Uint8Array): void {
    for (let at = 0; at < chunk.length && !this.settled; at++) {
      const byte = chunk[at];
      if (byte === 32 || byte === 10 || byte === 13 || byte === 9) {
        this.inToken = false;
        this.settled = this.tokens.length === KEPT_TOKENS;
        continue;
      }
      if (!this.inToken) this.tokens.push('');
      this.inToken = true;
      const token = (this.tokens[this.tokens.length - 1] += String.fromCharCode(byte));
      this.settled = token.length > KEPT_BYTES;
    }
  }
}

export function quoted(token: string): string {
  const hex = (byte: string): string => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `"${token.slice(0, KEPT_BYTES).replace(/[^!-~]/g, hex)}${token.length > KEPT_BYTES ? '...' : ''}"`;
}
