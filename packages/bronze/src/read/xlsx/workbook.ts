import { StringDecoder } from 'node:string_decoder';
import { messageOf, PodiumError } from '@podium-lake/core';
import { malformed } from '../../file-errors.js';
import type { Workspace } from '../../find/source-file.js';
import { openZip, type ZipEntry } from '../../find/zip-archive.js';
import { pastLimit } from '../../limits.js';

/** What to do with the parts of an XML document. Names come without their namespace prefix. */
interface XmlVisitor {
  open?(name: string, attributes: Readonly<Record<string, string>>): void;
  text?(text: string): void;
  close?(name: string): void;
}

export interface Sheet {
  readonly name: string;
  readonly part: string;
  readonly isHidden: boolean;
}

const local = (name: string) => name.slice(name.indexOf(':') + 1);

/** The parts of an xlsx file (ECMA-376), each read as a stream. */
export class Workbook {
  readonly sheets: Sheet[] = [];
  /** Workbooks from old Macs count days from 1904. */
  countsFrom1904 = false;

  private constructor(
    private readonly entries: readonly ZipEntry[],
    private readonly workspace: Workspace,
  ) {}

  static async open(path: string, workspace: Workspace): Promise<Workbook> {
    const book = new Workbook(await openZip(path, workspace), workspace);
    const targets = new Map<string | undefined, string>();
    await book.visit('xl/_rels/workbook.xml.rels', {
      open(_, { Id, Target = '' }) {
        targets.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`);
      },
    });
    await book.visit('xl/workbook.xml', {
      open(tag, attributes) {
        if (tag === 'workbookPr') book.countsFrom1904 = ['1', 'true'].includes(attributes.date1904 ?? '');
        if (tag !== 'sheet') return;
        const part = targets.get(Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1]) ?? '';
        const { name = '', state = 'visible' } = attributes;
        if (book.#entry(part)) book.sheets.push({ name, part, isHidden: state !== 'visible' });
      },
    });
    if (book.sheets.length > 0) return book;
    throw new PodiumError('UNSUPPORTED_FILE', 'it is a zip but not an xlsx workbook. Unpack it, or name it .zip.');
  }

  async visit(part: string, visitor: XmlVisitor): Promise<void> {
    for await (const _ of this.stream(part, visitor)) this.workspace.signal.throwIfAborted();
  }

  /** Visits a part, if the workbook has it, and pauses after each piece. */
  async *stream(part: string, visitor: XmlVisitor): AsyncIterable<void> {
    const entry = this.#entry(part);
    if (!entry) return;
    const { SaxesParser } = await import('saxes');
    const { limits } = this.workspace;
    const parser = new SaxesParser({ position: false });
    const decoder = new StringDecoder();
    let sinceTag = 0;
    let depth = 0;
    parser.on('opentag', ({ name, attributes }) => {
      sinceTag = 0;
      if (++depth > Math.max(limits.nesting, 32)) throw pastLimit(limits, 'nesting', 'its XML is nested too deeply');
      visitor.open?.(local(name), attributes as Record<string, string>);
    });
    parser.on('closetag', ({ name }) => {
      depth--;
      visitor.close?.(local(name));
    });
    parser.on('text', (text) => visitor.text?.(text));
    parser.on('cdata', (text) => visitor.text?.(text));
    parser.on('error', (cause) => {
      throw malformed(`the workbook is damaged (${part}: ${messageOf(cause)}). Save it again.`);
    });
    for await (const chunk of entry.read()) {
      if (sinceTag > limits.lineBytes) throw pastLimit(limits, 'lineBytes', 'a cell has too many bytes');
      sinceTag += chunk.length;
      parser.write(decoder.write(chunk));
      yield;
    }
    parser.close();
  }

  #entry(part: string): ZipEntry | undefined {
    return this.entries.find(({ path }) => path.toLowerCase() === part.toLowerCase());
  }
}
