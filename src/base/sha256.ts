/** Imported as `#sha256`. In Node, that name leads to sha256-node.ts instead. */
import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';

/** In hex digits. Browsers have no synchronous hash, hence the package. */
export function digestOf(content: string | Uint8Array): string {
  return bytesToHex(sha256(content));
}
