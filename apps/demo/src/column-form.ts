import type { SeriesOptions, TableColumn } from '@coopmac/io';
import { mapPair } from '@coopmac/model';
import { displayUnit } from '@coopmac/plot';
import type { ColumnChoice, Radio } from './work/files.js';

/** What has been typed or chosen, by the field's name in a scenario file, such as `skip` or `users[0].energy.unit`. */
export type Form = Readonly<Partial<Record<string, string>>>;

export const SERIES = ([0, 1] as const).flatMap((user) =>
  (['energy', 'data'] as const).map((kind) => ({
    user,
    kind,
    path: `users[${user}].${kind}`,
    label: `User ${user + 1}’s ${kind}`,
  })),
);

const SHARED_OPTIONS = ['sheet', 'encoding', 'decimal', 'dateOrder', 'skip', 'step', 'negative', 'missing'];

/** Begins with the columns whose names say whose they are. */
export function firstForm(columns: readonly TableColumn[], { slotDuration }: Radio): Form {
  const guesses = SERIES.flatMap(({ user, kind, path }): [string, string][] => {
    const named = columns.find(({ name }) => name.toLowerCase().includes(kind) && name.includes(String(user + 1)));
    return named ? [[`${path}.column`, String(named.position)]] : [];
  });
  const { name, size } = displayUnit(slotDuration, 's');
  return { slotDuration: `${Number((slotDuration / size).toPrecision(15))} ${name}`, ...Object.fromEntries(guesses) };
}

/** The form as the fields of a scenario file, with blank fields left out and numbers as numbers. */
export function choiceOf(form: Form, file: File, radio: Radio): ColumnChoice {
  const entries = (names: readonly string[], prefix = ''): Record<string, string | number> =>
    Object.fromEntries(
      names.flatMap((name) => {
        const text = form[prefix + name]?.trim();
        return text ? [[name, Number.isFinite(Number(text)) ? Number(text) : text]] : [];
      }),
    );
  const series = (path: string): SeriesOptions | undefined =>
    form[`${path}.column`] ? entries(['column', 'unit', 'scale'], `${path}.`) : undefined;
  const time = Object.values(entries(['date', 'time']));
  return {
    file,
    fields: { ...radio, ...entries(['slotDuration', 'slots']) },
    options: { ...entries(SHARED_OPTIONS), ...(time.length > 0 && { time }) },
    users: mapPair([0, 1], (user) => ({
      energy: series(`users[${user}].energy`),
      data: series(`users[${user}].data`),
    })),
  };
}

/** A message about the scenario file that the form stands for, with the form's labels in place of its paths. */
export function inFormWords(message: string): string {
  return SERIES.reduce(
    (text, { path, label }) => text.replace(`${path}: `, '').replace(`${path}.`, 'The ').replaceAll(path, label),
    message,
  );
}
