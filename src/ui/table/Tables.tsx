import { hydrate, render, type JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Format } from '../../notation/format';
import { Figure } from '../chart/Figure';
import { present, type DataTable, type Report } from '../report';
import { unlessOutOfRange } from '../../core/arithmetic/errors';
import { TYPING_PAUSE_MS } from '../typing-pause';
import { Table, type TableProps } from './Table';
import './Tables.css';

interface Props {
  report: Report | undefined;
  format: Format;
}

function Section({ table, format }: TableProps): JSX.Element {
  return (
    <section class={table.chart && !table.folded && table.columns.length < 5 ? 'exhibit paired' : 'exhibit'}>
      <h2>{table.title}</h2>
      {table.note && <p class="hint">{table.note}</p>}
      {table.chart && <Figure table={table} format={format} />}
      {table.folded ? (
        <details>
          <summary>
            Show the table<span class="visually-hidden">: {table.title}</span>
          </summary>
          <Table table={table} format={format} />
        </details>
      ) : (
        <Table table={table} format={format} />
      )}
    </section>
  );
}

/** A table looks beyond the reader's own case, so it can be out of range when the answer is not. */
function tablesOf({ report }: Props): DataTable[] | undefined {
  return unlessOutOfRange(() => present(report?.tables?.()));
}

function Sections({ tables, format }: { tables?: DataTable[]; format: Format }): JSX.Element {
  if (!tables) return <p class="hint">These figures are too extreme to chart.</p>;
  return (
    <>
      {tables.map((table) => (
        <Section key={table.title} table={table} format={format} />
      ))}
    </>
  );
}

/** Tells Preact to leave an element's contents alone. */
const UNTOUCHED = { __html: '' };

/**
 * In the browser the tables are a Preact root of their own, drawn after the answer is painted, so that neither loading
 * nor typing waits for them. They also wait for a pause in typing.
 */
export function Tables({ isTyped, ...props }: Props & { isTyped: boolean }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const state = useRef({ built: props.report, shown: undefined as Props | undefined }).current;

  useEffect(() => {
    const root = element.current;
    if (!root) return;
    const isAsBuilt = !state.shown && props.report === state.built;
    root.setAttribute('aria-busy', 'true');
    function draw(root: HTMLElement, tables?: DataTable[]): void {
      if (!state.shown && !isAsBuilt) root.replaceChildren();
      (isAsBuilt ? hydrate : render)(<Sections tables={tables} format={props.format} />, root);
      root.removeAttribute('aria-busy');
      state.shown = props;
    }
    const isBlank = state.shown && !state.shown.report;
    const wait = isTyped && props.report && !isBlank ? TYPING_PAUSE_MS : 0;
    // The sums and the drawing are each a task, so that a key can come between them.
    let timer = setTimeout(() => (timer = setTimeout(draw, 0, root, tablesOf(props))), wait);
    return () => clearTimeout(timer);
  }, [props.report]);

  if (import.meta.env.SSR)
    return (
      <div class="exhibits">
        <Sections tables={tablesOf(props)} format={props.format} />
      </div>
    );
  return <div class="exhibits" ref={element} hidden={!props.report} dangerouslySetInnerHTML={UNTOUCHED} />;
}
