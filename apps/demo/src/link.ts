import { InputError, parseScenario, type Scenario } from '@coopmac/model';

const PREFIX = '#scenario=';
/** Browsers drop addresses of about twice this length. */
const LONGEST_LINK = 1_000_000;
const MOST_BYTES = 20_000_000;

/** Passes bytes through a compressor or its inverse. A short link can unpack to gigabytes, so the output is limited. */
async function through(bytes: BlobPart, codec: CompressionStream | DecompressionStream): Promise<Uint8Array> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new RangeError('Too large');
      output.enqueue(chunk);
    },
  });
  const stream = new Blob([bytes]).stream().pipeThrough(codec).pipeThrough(limit);
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** The end of an address, from its `#`, that holds the whole scenario. Browsers never send that part to a server. */
export async function toFragment(scenario: Scenario): Promise<string> {
  const json = JSON.stringify(scenario);
  if (json.length <= MOST_BYTES / 2) {
    const packed = await through(json, new CompressionStream('deflate'));
    const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''));
    if (base64.length <= LONGEST_LINK) {
      return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
    }
  }
  throw new InputError('This scenario is too large for a link. Download it and send the file.');
}

export const holdsScenario = (fragment: string): boolean => fragment.startsWith(PREFIX);

/** The inverse of {@link toFragment}. Throws an `InputError` for a link that is damaged or holds no valid scenario. */
export async function fromFragment(fragment: string): Promise<Scenario> {
  let json: unknown;
  try {
    const text = atob(fragment.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'));
    const packed = Uint8Array.from(text, (character) => character.charCodeAt(0));
    json = JSON.parse(new TextDecoder().decode(await through(packed, new DecompressionStream('deflate'))));
  } catch (cause) {
    throw new InputError('This link is cut short or damaged. Copy all of it, or ask for the scenario file.', { cause });
  }
  return parseScenario(json);
}
