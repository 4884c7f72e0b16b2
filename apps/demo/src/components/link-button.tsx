import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { copyLink } from '../session/address.js';
import type { LinkedCode } from '../session/link.js';
import { scenario } from '../session/state.js';
import { messageOf } from '../words.js';
import { Icon } from './icon.js';

/** Copies a link to the scenario, with this code if there is any. */
export function LinkButton({ code, channel }: LinkedCode): JSX.Element {
  const [outcome, setOutcome] = useState('');
  useEffect(() => {
    setOutcome('');
  }, [scenario.value, code, channel]);
  return (
    <>
      <button
        class="quiet"
        title={`Copy a link to this scenario${code === undefined ? '' : ' and this code'}`}
        onClick={() => void copyLink({ code, channel }).catch(messageOf).then(setOutcome)}
      >
        <Icon name="link" /> Link
      </button>
      <span role="status">{outcome}</span>
    </>
  );
}
