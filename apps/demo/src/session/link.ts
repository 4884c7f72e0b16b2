import { InputError, parseNetwork, type Network } from '@coopmac/model';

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

/** What an address holds after its `#`, a part that browsers never send to a server. */
export interface Linked {
  readonly scenario: Network;
  /** The source of an outer optimizer, for the laboratory's editor. */
  readonly code?: string | undefined;
  /** The source of a channel that the race is run on. */
  readonly channel?: string | undefined;
}

export type LinkedCode = Omit<Linked, 'scenario'>;

const TOO_LARGE = 'This scenario is too large for a link. Download it and send the file.';

async function pack(text: string): Promise<string> {
  if (text.length > MOST_BYTES / 2) throw new InputError(TOO_LARGE);
  const packed = await through(text, new CompressionStream('deflate'));
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

async function unpack(base64: string): Promise<string> {
  const text = atob(base64.replaceAll('-', '+').replaceAll('_', '/'));
  const packed = Uint8Array.from(text, (character) => character.charCodeAt(0));
  return new TextDecoder().decode(await through(packed, new DecompressionStream('deflate')));
}

export async function toFragment({ scenario, code, channel }: Linked): Promise<string> {
  const ofCode = code === undefined ? '' : `&code=${await pack(code)}`;
  const ofChannel = channel === undefined ? '' : `&channel=${await pack(channel)}`;
  const fragment = `#scenario=${await pack(JSON.stringify(scenario))}${ofCode}${ofChannel}`;
  if (fragment.length > LONGEST_LINK) throw new InputError(TOO_LARGE);
  return fragment;
}

export const holdsScenario = (fragment: string): boolean => fragment.startsWith('#scenario=');

/** The inverse of {@link toFragment}. Throws an `InputError` for a link that is damaged or holds no valid scenario. */
export async function fromFragment(fragment: string): Promise<Linked> {
  const parts = new URLSearchParams(fragment.slice(1));
  let json: unknown;
  let code = parts.get('code') ?? undefined;
  let channel = parts.get('channel') ?? undefined;
  try {
    json = JSON.parse(await unpack(parts.get('scenario') ?? ''));
    code &&= await unpack(code);
    channel &&= await unpack(channel);
  } catch (cause) {
    throw new InputError('This link is cut short or damaged. Copy all of it, or ask for the scenario file.', { cause });
  }
  return { scenario: parseNetwork(json), code, channel };
}
