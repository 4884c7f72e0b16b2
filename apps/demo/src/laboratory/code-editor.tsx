import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView, keymap } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** The page's own colours, which follow its theme. */
const colours = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--muted)' },
  { tag: tags.keyword, color: 'var(--user-1)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--user-2)' },
  { tag: tags.string, color: 'var(--good)' },
  { tag: tags.definition(tags.variableName), fontWeight: '600' },
]);

interface CodeEditorProps {
  readonly code: string;
  /** These are taken once, when the editor is made. */
  readonly label: string;
  readonly onEdit: (code: string) => void;
  readonly onRun: () => void;
}

export function CodeEditor({ code, label, onEdit, onRun }: CodeEditorProps): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  useLayoutEffect(() => {
    const run = (): boolean => {
      onRun();
      return true;
    };
    const editor = new EditorView({
      doc: code,
      parent: holder.current ?? document.body,
      extensions: [
        keymap.of([{ key: 'Mod-Enter', run }]),
        basicSetup,
        javascript({ typescript: true }),
        syntaxHighlighting(colours),
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) onEdit(state.doc.toString());
        }),
      ],
    });
    view.current = editor;
    return () => {
      editor.destroy();
    };
  }, []);
  useLayoutEffect(() => {
    const { doc } = view.current?.state ?? {};
    if (doc && doc.toString() !== code) view.current?.dispatch({ changes: { from: 0, to: doc.length, insert: code } });
  }, [code]);
  return <div class="code" ref={holder} />;
}
