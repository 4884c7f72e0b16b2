import type { Packet } from '@coopmac/model';
import { LORA_FIELDS, namesOf, PACKET_FIELDS } from '@coopmac/model/internal';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useAttempt } from '../components/attempt.js';
import { Icon } from '../components/icon.js';
import { Select, type Choice } from '../components/select.js';
import { edit, scenario } from '../session/state.js';
import { capitalized } from '../words.js';
import { Setting } from './setting.js';

const PARTS = { spreadingFactor: LORA_FIELDS.spreadingFactor, ...PACKET_FIELDS };
const COLUMNS = namesOf(PARTS).filter((name) => name !== 'name' && name !== 'lora');
const ALL = '';

/** Whether the packet has what this column adds to or works from. */
const hasPart = ({ lora, draw }: Packet, part: string): boolean =>
  part === 'spreadingFactor' ? lora !== undefined : part !== 'overhead' || draw !== undefined;

function unusedName(packets: readonly Packet[]): string {
  let number = packets.length + 1;
  while (packets.some(({ name }) => name === `Packet ${number}`)) number++;
  return `Packet ${number}`;
}

/** The ways in which a packet radio can send, one in each row. */
export function Packets(): JSX.Element | null {
  const [wanted, setWanted] = useState(ALL);
  const [attempt, refusal] = useAttempt();
  const { users } = scenario.value;
  const areAlike = new Set(users.map((user) => JSON.stringify(user.packets))).size === 1;
  const owner = wanted !== ALL && Number(wanted) < users.length ? wanted : areAlike ? ALL : '0';
  const { packets } = users[Number(owner)];
  if (!packets) return null;
  const field = owner === ALL ? 'packets' : `users[${owner}].packets`;
  const owners = users.map((_, k): Choice => [String(k), `User ${k + 1}`]);
  const columns = COLUMNS.filter((part) => packets.some((packet) => hasPart(packet, part)));
  const setAll = (next: readonly Packet[]): void => {
    attempt(() => {
      edit({ [field]: JSON.stringify(next) });
    });
  };
  return (
    <section class="packets card" aria-labelledby="packets">
      <div class="packets-head">
        <h3 id="packets">How can a radio send?</h3>
        {users.length > 1 && (
          <Select
            compact
            label="Whose packets"
            value={owner}
            choices={areAlike ? [[ALL, 'All users'], ...owners] : owners}
            onChoose={setWanted}
          />
        )}
      </div>
      <table>
        <thead>
          <tr>
            <th>Packet</th>
            {columns.map((part) => (
              <th data-part={part}>{capitalized(PARTS[part].label)}</th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {packets.map((packet, at) => (
            <tr key={at}>
              <th scope="row" data-label="Packet">
                <span class="input">
                  <input
                    aria-label={`Name of packet ${at + 1}`}
                    value={packet.name}
                    onChange={({ currentTarget }) => {
                      setAll(packets.with(at, { ...packet, name: currentTarget.value.trim() }));
                    }}
                  />
                </span>
              </th>
              {columns.map((part) => (
                <td key={part} data-label={capitalized(PARTS[part].label)}>
                  {hasPart(packet, part) && (
                    <Setting
                      compact
                      field={`${field}[${at}].${part}`}
                      unitKey={`packets.${part}`}
                      label={`${packet.name}’s ${PARTS[part].label}`}
                      empty={PARTS[part].presence ? undefined : 'none'}
                    />
                  )}
                </td>
              ))}
              <td>
                <button
                  class="quiet"
                  aria-label={`Remove ${packet.name}`}
                  disabled={packets.length === 1}
                  onClick={() => {
                    setAll(packets.toSpliced(at, 1));
                  }}
                >
                  <Icon name="remove" />
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {refusal}
      <div class="packets-end">
        <button
          class="quiet"
          onClick={() => {
            setAll([...packets, { ...packets[packets.length - 1], name: unusedName(packets) }]);
          }}
        >
          <Icon name="add" /> Add a packet
        </button>
        <p class="note">
          The airtime and the energy follow the other columns until you type them. A packet is heard where its power,
          times the gain, reaches the sensitivity.
        </p>
      </div>
    </section>
  );
}
