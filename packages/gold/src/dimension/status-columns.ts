import { type Columns, col } from '@podium-lake/core';

const VALIDITY = {
  valid_from: col.timestamp().describe('When this version began; NULL for an inferred member'),
  valid_to: col.timestamp().describe('When it ended, exclusive; NULL while it lasts'),
  is_current: col.boolean().describe('This version still lasts'),
};

const STATUS = {
  is_inferred: col.boolean().describe('A fact names this member, and its own row has not arrived'),
  is_deleted: col.boolean().describe('The member has left the source, and is kept for its key'),
};

/** The columns that a dimension adds after its own. */
export const statusColumns = (keepsHistory: boolean): Columns => ({ ...(keepsHistory && VALIDITY), ...STATUS });
