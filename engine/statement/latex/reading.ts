import type { Origin } from '../carried.js';
import type { Words } from '../words.js';
import type { Numbering } from './numbering.js';
import type { Page } from './page.js';
import type { Piece } from './pieces.js';

/** What a macro or an environment may do while a statement is read. */
export interface Reading {
  readonly origin: Origin;
  readonly numbering: Numbering;
  readonly page: Page;
  /** A `box` is anything that is converted apart from the page, such as an item or a cell. */
  inside: { box?: boolean; cell?: boolean; title?: boolean; float?: 'figure' | 'table' };
  /** In Markdown. */
  title?: string;
  write(pieces: Piece[]): void;
  /** As Markdown, without writing them to the page. */
  paragraphs(pieces: Piece[], inside?: Reading['inside']): string[];
  line(pieces: Piece[]): string;
  formula(piece: Piece, isDisplayed: boolean, around?: string[]): void;
  section(name: keyof Words): void;
  heading(markdown: string, level: number): void;
  readTitle(pieces: Piece[]): void;
  /** Warns of a look that may carry meaning, where the text itself is kept. */
  flatten(piece: Piece, what: string): void;
  /** Marks the place of what cannot be carried, and warns. */
  lose(piece: Piece, what: string): void;
}
