import type { SourceContext, Storage } from '@podium-lake/core';
import { fileOf, KEPT } from './archive.js';
import { type Budget, pullStopped } from './budget.js';
import { PAGE_SIZE, type Page, readPage } from './page.js';
import { type Patience, request } from './request.js';
import { type ApiRows, type Endpoint, pathOf, type Resource } from './responses.js';

/** The responses of a pull that is not finished, from which it resumes. */
const PENDING = 'pending';
const DAY = 86_400_000;

/** The API, read page by page. Each response is stored before it is used. */
export class ApiFeed {
  private readonly files = new Set<string>();
  private requests = 0;

  constructor(
    private readonly api: { readonly baseUrl: string; readonly budget: Budget; readonly patience: Patience },
    private readonly storage: Storage,
    private readonly context: SourceContext,
  ) {}

  /** All pages of a resource, joined. Undefined if the API has no such resource. */
  async rows<E extends Endpoint>(resource: Resource<E>): Promise<readonly ApiRows[E][] | undefined> {
    // Pages that disagree on the total were cut from different lists, so the second pass trusts none that is stored.
    for (const resume of [true, false]) {
      const first = await this.page(resource, 0, resume);
      if (!first) return undefined;
      const rows = [...first.rows];
      while (rows.length < first.total) {
        const page = await this.page(resource, rows.length, resume);
        if (page?.total !== first.total) break;
        rows.push(...page.rows);
      }
      if (rows.length === first.total) return rows;
    }
    const url = this.urlOf(resource, 0);
    throw pullStopped('JOLPICA_REQUEST_FAILED', `The pages of ${url} do not join up.`, 'Run the same command later.', {
      url,
    });
  }

  /** Ends the pull: its responses replace those kept for the same URLs. */
  async finish(): Promise<void> {
    const files = [...this.files];
    for (const file of files) {
      await this.storage.put(`${KEPT}/${file}`, (await this.storage.read(`${PENDING}/${file}`)) as Uint8Array);
    }
    await this.storage.delete(files.map((file) => `${PENDING}/${file}`));
  }

  urlOf(resource: Resource, offset: number): string {
    return `${this.api.baseUrl}${pathOf(resource)}.json?limit=${PAGE_SIZE}${offset > 0 ? `&offset=${offset}` : ''}`;
  }

  private async page<E extends Endpoint>(
    resource: Resource<E>,
    offset: number,
    resume: boolean,
  ): Promise<Page<E> | undefined> {
    const file = fileOf(resource, offset);
    const read = (body: Uint8Array) => readPage(body, resource, offset);
    const stored = resume ? await this.stillGood(file, resource.season) : undefined;
    let page = stored && read(stored);
    // An empty list may be a race that has been run since.
    if (typeof page !== 'object' || (page.total === 0 && isRecent(resource.season))) {
      const reply = await request(this.urlOf(resource, offset), read, { ...this.api, signal: this.context.signal });
      this.context.emit({ type: 'progress', label: 'jolpica', done: ++this.requests, unit: 'requests' });
      if (!reply) return undefined;
      await this.storage.put(`${PENDING}/${file}`, reply.body);
      page = reply.value;
    }
    this.files.add(file);
    return page;
  }

  /** A stored response, unless it is about a season that may have changed since. */
  private async stillGood(file: string, season: number): Promise<Uint8Array | undefined> {
    const stored = await this.storage.stat(`${PENDING}/${file}`);
    if (!stored || (isRecent(season) && stored.modifiedAt < Date.now() - DAY)) return undefined;
    return this.storage.read(stored.path);
  }
}

const isRecent = (season: number) => season >= new Date().getUTCFullYear();
