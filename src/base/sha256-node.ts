/** `#sha256` in Node, whose own hash is several times as fast in a short run. */
import crypto from 'node:crypto';

export function digestOf(content: string | Uint8Array): string {
  // Node has the quicker `hash` from 20.12 on.
  return (
    crypto.hash?.('sha256', content) ?? crypto.createHash('sha256').update(content).digest('hex')
  );
}
